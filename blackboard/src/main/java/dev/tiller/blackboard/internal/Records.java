package dev.tiller.blackboard.internal;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.RecordComponent;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes records apart and puts them together, public or not. */
public final class Records {
    private static final ClassValue<List<RecordComponent>> COMPONENTS = new ClassValue<>() {
        @Override
        protected List<RecordComponent> computeValue(Class<?> type) {
            List<RecordComponent> components = List.of(type.getRecordComponents());
            components.forEach(component -> component.getAccessor().trySetAccessible());
            return components;
        }
    };

    private Records() {}

    /** The components in the order of the canonical constructor. */
    public static List<RecordComponent> components(Class<?> type) {
        return COMPONENTS.get(type);
    }

    /** Reads one of {@link #components}. */
    public static @Nullable Object get(Object record, RecordComponent component) {
        try {
            return component.getAccessor().invoke(record);
        } catch (ReflectiveOperationException e) {
            throw failure(record.getClass(), e);
        }
    }

    /** Calls the canonical constructor. Its refusal comes out as an {@link IllegalArgumentException}. */
    public static <T> T create(Class<T> type, List<@Nullable Object> arguments) {
        try {
            Constructor<T> constructor = type.getDeclaredConstructor(
                    components(type).stream().map(RecordComponent::getType).toArray(Class<?>[]::new));
            constructor.trySetAccessible();
            return constructor.newInstance(arguments.toArray());
        } catch (ReflectiveOperationException e) {
            throw failure(type, e);
        }
    }

    private static IllegalArgumentException failure(Class<?> type, ReflectiveOperationException e) {
        if (e instanceof InvocationTargetException && e.getCause() != null) {
            return new IllegalArgumentException(e.getCause().getMessage(), e.getCause());
        }
        return new IllegalArgumentException(
                type.getName() + " is not accessible. Make it public, or open its package to dev.tiller.blackboard.",
                e);
    }
}
