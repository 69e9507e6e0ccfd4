package dev.tiller.pntos.api;

/** A plugin that needs only a mediator: it starts in {@link #initPlugin} and ends in {@link #shutdownPlugin}. */
public interface UtilityPlugin extends Plugin {}
