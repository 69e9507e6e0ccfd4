package dev.tiller.blackboard.config;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Describes one component of a settings record. Its key is the component's name in snake case. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Setting {
    /** What the setting means, for people. */
    String description();

    /** The unit of a quantity. */
    String unit() default "";

    /** The default, as a TOML literal or else text. Without one, a setting that is not {@code Optional} is required. */
    String orElse() default "";

    /** The least value of a number, or of each element of an array. */
    double min() default Double.NEGATIVE_INFINITY;

    /** The greatest value of a number, or of each element of an array. */
    double max() default Double.POSITIVE_INFINITY;

    /** How many elements an array or list must have; negative for any number. */
    int length() default -1;
}
