package dev.tiller.bt.mission;

import java.util.Optional;

/** Where mission files come from: the disk, or texts kept from an earlier load. Files go by name. */
interface Shelf {
    /** The decoded text of a file; throws an InputException that names the file if there is none to be had. */
    String read(String name);

    /** The name of the file that an {@code <include>} in another file means. */
    Optional<String> locate(String includingName, String path);

    /** What to tell somebody whose include was not found. */
    String adviceOnMissing(String includingName, String path);
}
