/**
 * Mission files in BehaviorTree.CPP's version 4 XML: loading them, and writing trees and palettes back. Start at {@link
 * dev.tiller.bt.mission.MissionLoader}. Loaders and missions never change, so any thread may use them.
 */
@NullMarked
package dev.tiller.bt.mission;

import org.jspecify.annotations.NullMarked;
