package dev.tiller.demos.winch;

import dev.tiller.bt.NodeLibrary;
import dev.tiller.bt.NodeType;
import java.util.List;

/** The one registration. {@code META-INF/services/dev.tiller.bt.NodeLibrary} names this class. */
public final class WinchLeaves implements NodeLibrary {
    /** For the service loader. */
    public WinchLeaves() {}

    @Override
    public List<NodeType> types() {
        return List.of(NodeType.of("PayOut", "Pays out cable at a steady speed.", PayOut::new));
    }
}
