package dev.tiller.bt;

/** A port whose text the node interprets itself. */
final class RawPort extends NodePort<RawPort> {
    private final Port declared;

    RawPort(Port port) {
        super(port.name(), port.description());
        declared = port;
        defaultText = port.defaultValue();
        required = port.required();
    }

    @Override
    Port.Direction direction() {
        return declared.direction();
    }

    @Override
    Class<?> type() {
        return declared.type();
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
