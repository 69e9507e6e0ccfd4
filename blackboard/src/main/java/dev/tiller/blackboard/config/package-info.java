/**
 * Configuration. {@link dev.tiller.blackboard.config.Configuration} brings files and arguments onto a blackboard, and
 * {@link dev.tiller.blackboard.config.Settings} gives a plugin its group as a record. Any thread may call them.
 */
@NullMarked
package dev.tiller.blackboard.config;

import org.jspecify.annotations.NullMarked;
