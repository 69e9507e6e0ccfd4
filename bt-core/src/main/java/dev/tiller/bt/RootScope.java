package dev.tiller.bt;

/** See {@link Scope#ROOT}. */
final class RootScope implements Scope {
    @Override
    public String resolve(String key) {
        String name = key.startsWith("@") ? key.substring(1) : key;
        return name.startsWith("/") ? name : "/" + name;
    }
}
