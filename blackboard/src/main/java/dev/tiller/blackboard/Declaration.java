package dev.tiller.blackboard;

/**
 * A plugin's word that it reads or writes a key.
 *
 * @param plugin the plugin's identifier
 * @param key the absolute path and the type
 * @param access what the plugin does with the key
 * @param unit the unit of a quantity; empty if it has none
 * @param description what the value means, for people
 */
public record Declaration(String plugin, Key<?> key, Access access, String unit, String description) {}
