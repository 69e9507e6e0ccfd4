package dev.tiller.app.internal;

import dev.tiller.blackboard.input.InputException;
import dev.tiller.bt.mission.MissionLoader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Gives a user files of their own to start from: the ground-vehicle mission, its subtrees and a configuration. */
public final class Starter {
    private Starter() {}

    /**
     * Copies them into a folder, or none of them if any is there already.
     *
     * @param share the folder that holds Tiller's {@code missions} and {@code configs}
     * @return the new files
     */
    public static List<Path> copy(Path share, Path folder) {
        Path missions = share.resolve("missions").toAbsolutePath().normalize();
        Path main = missions.resolve("ground-vehicle.xml");
        Map<Path, Path> sources = new LinkedHashMap<>();
        sources.put(folder.resolve("mission.xml"), main);
        sources.put(folder.resolve("vehicle.toml"), share.resolve("configs/starter.toml"));
        for (String name : new MissionLoader().load(main).sources().keySet()) {
            Path file = missions.resolve(name).normalize();
            if (!file.equals(main)) {
                sources.put(folder.resolve(missions.relativize(file)), file);
            }
        }
        for (Path target : sources.keySet()) {
            if (Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
                throw new InputException(target + ": This file exists, so nothing was written. Choose another folder.");
            }
        }
        sources.forEach(Starter::write);
        return List.copyOf(sources.keySet());
    }

    // Written anew rather than copied, so that a read-only installation still gives files that can be edited.
    private static void write(Path target, Path source) {
        try {
            Files.createDirectories(target.toAbsolutePath().getParent());
            Files.write(target, Files.readAllBytes(source));
        } catch (IOException e) {
            throw new InputException(
                    target + ": This file cannot be written. Choose a folder that you may write in.", e);
        }
    }
}
