package dev.tiller.pntos.aspn;

/**
 * A rotation as a Hamilton unit quaternion, scalar first. An attitude is the rotation that takes vectors from the
 * platform's frame (forward, right, down) into north-east-down.
 *
 * @param w the cosine of half the angle
 * @param x the axis' first component, times the sine of half the angle
 * @param y likewise, the second
 * @param z likewise, the third
 */
public record Quaternion(double w, double x, double y, double z) {
    /** No rotation: as an attitude, level and facing north. */
    public static final Quaternion IDENTITY = new Quaternion(1, 0, 0, 0);

    /** Returns the right-handed rotation about a vector, by its length in radians. */
    public static Quaternion ofRotationVector(Vector3 rad) {
        double squared = rad.dot(rad);
        double cosine;
        double scale;
        if (squared < 1e-4) {
            // The series is exact to rounding here, has no trouble at zero, and spares each IMU step its sines.
            cosine = 1 - squared / 8 + squared * squared / 384;
            scale = 0.5 - squared / 48 + squared * squared / 3840;
        } else {
            double angle = Math.sqrt(squared);
            cosine = Math.cos(angle / 2);
            scale = Math.sin(angle / 2) / angle;
        }
        return new Quaternion(cosine, rad.x() * scale, rad.y() * scale, rad.z() * scale);
    }

    /** Returns the attitude reached by turning to a heading, then pitching the nose up, then rolling to the right. */
    public static Quaternion ofEuler(double rollRad, double pitchRad, double headingRad) {
        return ofRotationVector(new Vector3(0, 0, headingRad))
                .times(ofRotationVector(new Vector3(0, pitchRad, 0)))
                .times(ofRotationVector(new Vector3(rollRad, 0, 0)));
    }

    /** Returns the rotation that applies {@code first} and then this one. */
    public Quaternion times(Quaternion first) {
        return new Quaternion(
                w * first.w - x * first.x - y * first.y - z * first.z,
                w * first.x + x * first.w + y * first.z - z * first.y,
                w * first.y - x * first.z + y * first.w + z * first.x,
                w * first.z + x * first.y - y * first.x + z * first.w);
    }

    /** Returns the rotation that undoes this one. */
    public Quaternion inverse() {
        return new Quaternion(w, -x, -y, -z);
    }

    /** Scales to unit length, which rounding wears away over many products. */
    public Quaternion normalised() {
        double scale = 1 / Math.sqrt(w * w + x * x + y * y + z * z);
        return new Quaternion(w * scale, x * scale, y * scale, z * scale);
    }

    /** Applies the rotation; an attitude turns a platform vector into a north-east-down one. */
    public Vector3 rotate(Vector3 v) {
        double tx = 2 * (y * v.z() - z * v.y());
        double ty = 2 * (z * v.x() - x * v.z());
        double tz = 2 * (x * v.y() - y * v.x());
        return new Vector3(
                v.x() + w * tx + y * tz - z * ty, v.y() + w * ty + z * tx - x * tz, v.z() + w * tz + x * ty - y * tx);
    }

    /** Returns the axis times the angle in radians, the short way round. */
    public Vector3 toRotationVector() {
        Vector3 axis = new Vector3(x, y, z);
        double sine = axis.norm();
        return sine == 0 ? Vector3.ZERO : axis.times(Math.copySign(2 * Math.atan2(sine, Math.abs(w)) / sine, w));
    }

    /** The roll of this attitude, positive with the right side down, from -π to π. */
    public double rollRad() {
        return Math.atan2(2 * (w * x + y * z), 1 - 2 * (x * x + y * y));
    }

    /** The pitch of this attitude, positive with the nose up, from -π/2 to π/2. */
    public double pitchRad() {
        return Math.asin(Math.max(-1, Math.min(1, 2 * (w * y - z * x))));
    }

    /** The heading of this attitude, clockwise from true north, from -π to π. */
    public double headingRad() {
        return Math.atan2(2 * (w * z + x * y), 1 - 2 * (y * y + z * z));
    }

    /** Whether no component is NaN or infinite. */
    public boolean isFinite() {
        return Double.isFinite(w + x + y + z);
    }
}
