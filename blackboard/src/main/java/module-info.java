/**
 * A typed, shared store that is at once a behaviour tree's blackboard and a pntOS registry. Start at {@link
 * dev.tiller.blackboard.Blackboard}.
 *
 * <p>Records that are saved, recorded or read as settings are taken apart by reflection. Make yours public in an
 * exported package, or open their package to this module.
 */
module dev.tiller.blackboard {
    requires transitive org.jspecify;
    requires com.fasterxml.jackson.core;
    requires java.sql;
    requires org.xerial.sqlitejdbc;

    exports dev.tiller.blackboard;
    exports dev.tiller.blackboard.config;
    exports dev.tiller.blackboard.display;
    exports dev.tiller.blackboard.input;
}
