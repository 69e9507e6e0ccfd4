package dev.tiller.pntos.simulator;

/**
 * One manoeuvre. Each change eases in and out, so acceleration and turn rate are continuous over a whole route.
 *
 * @param startS when it begins
 * @param seconds how long it lasts
 * @param from the course at its beginning
 * @param speedChangeMps the speed gained
 * @param turnRad the turn of the track to the right
 * @param slideChangeRad the turn of the nose, apart from the track
 * @param climbM the height gained
 */
record Leg(
        double startS,
        double seconds,
        Course from,
        double speedChangeMps,
        double turnRad,
        double slideChangeRad,
        double climbM) {
    double endS() {
        return startS + seconds;
    }

    /** The course at a time. Outside the leg, the course at its nearer end is held. */
    Course at(double timeS) {
        double share = Math.max(0, Math.min(1, (timeS - startS) / seconds));
        double rate = 1 - Math.cos(2 * Math.PI * share);
        double done = share - Math.sin(2 * Math.PI * share) / (2 * Math.PI);
        double integral = share * share / 2 - rate / (4 * Math.PI * Math.PI);
        return new Course(
                from.speedMps() + speedChangeMps * done,
                from.trackRad() + turnRad * done,
                from.slideRad() + slideChangeRad * done,
                climbM * rate / seconds,
                from.distanceM() + from.speedMps() * (timeS - startS) + speedChangeMps * seconds * integral);
    }
}
