package dev.tiller.bt;

/** A port whose text the node interprets itself. */
final class RawPort extends NodePort<RawPort> {
    RawPort(Port port) {
        super(port.name(), port.direction(), port.type(), port.description());
        defaultText = port.defaultValue();
        required = port.required();
    }

    @Override
    boolean takesBlank() {
        return true;
    }

    @Override
    void bindLiteral(String text) {}

    @Override
    void bindKey(String path, Wiring wiring) {}
}
