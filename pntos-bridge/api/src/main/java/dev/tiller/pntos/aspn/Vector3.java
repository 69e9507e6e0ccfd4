package dev.tiller.pntos.aspn;

/**
 * Three components along right-handed axes. Whatever holds the vector names its frame and unit.
 *
 * @param x north, or forward
 * @param y east, or right
 * @param z down
 */
public record Vector3(double x, double y, double z) {
    /** The vector of no length. */
    public static final Vector3 ZERO = new Vector3(0, 0, 0);

    /** Takes three consecutive numbers, starting at {@code first}. */
    public static Vector3 of(double[] values, int first) {
        return new Vector3(values[first], values[first + 1], values[first + 2]);
    }

    /** Returns x, y or z for axis 0, 1 or 2. */
    public double get(int axis) {
        return switch (axis) {
            case 0 -> x;
            case 1 -> y;
            case 2 -> z;
            default -> throw new IndexOutOfBoundsException(axis);
        };
    }

    /** Adds a vector of the same frame. */
    public Vector3 plus(Vector3 other) {
        return new Vector3(x + other.x, y + other.y, z + other.z);
    }

    /** Adds {@code other} multiplied by {@code factor}. */
    public Vector3 plus(Vector3 other, double factor) {
        return new Vector3(x + other.x * factor, y + other.y * factor, z + other.z * factor);
    }

    /** Subtracts a vector of the same frame. */
    public Vector3 minus(Vector3 other) {
        return new Vector3(x - other.x, y - other.y, z - other.z);
    }

    /** Multiplies each component. */
    public Vector3 times(double factor) {
        return new Vector3(x * factor, y * factor, z * factor);
    }

    /** Returns the scalar product. */
    public double dot(Vector3 other) {
        return x * other.x + y * other.y + z * other.z;
    }

    /** Returns the vector product, this one on the left. */
    public Vector3 cross(Vector3 other) {
        return new Vector3(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    /** Returns the Euclidean length. */
    public double norm() {
        return Math.sqrt(dot(this));
    }

    /** Whether no component is NaN or infinite. */
    public boolean isFinite() {
        return Double.isFinite(x) && Double.isFinite(y) && Double.isFinite(z);
    }

    /** Returns x, y and z in a new array. */
    public double[] toArray() {
        return new double[] {x, y, z};
    }
}
