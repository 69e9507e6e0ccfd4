package dev.tiller.cli;

import dev.tiller.blackboard.input.InputException;
import dev.tiller.bt.Palette;
import dev.tiller.bt.mission.MissionLoader;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What every command that loads a mission needs: the user's own code, and the subtrees that ship with Tiller. */
final class MissionOptions {
    @Option(
            names = "--plugins",
            paramLabel = "JAR",
            description = "Adds the leaves and plugins in a jar or a folder of classes. May be repeated.")
    private List<Path> jars = new ArrayList<>();

    private @Nullable ClassLoader classLoader;

    MissionLoader loader() {
        MissionLoader loader = new MissionLoader(palette());
        String share = System.getProperty("tiller.share");
        return share == null ? loader : loader.searching(Path.of(share, "missions"));
    }

    Palette palette() {
        return Palette.load(classLoader());
    }

    /** It stays open until the process ends, since a plugin may load a class at any time. */
    ClassLoader classLoader() {
        if (classLoader == null) {
            ClassLoader own = MissionOptions.class.getClassLoader();
            classLoader = jars.isEmpty()
                    ? own
                    : new URLClassLoader(
                            jars.stream().map(MissionOptions::locate).toArray(URL[]::new), own);
        }
        return classLoader;
    }

    /** A class loader passes over what it cannot open in silence, so each jar is tried here. */
    private static URL locate(Path jar) {
        if (!Files.exists(jar)) {
            throw new InputException(jar + ": no such file. Check the name after --plugins.");
        }
        try {
            if (!Files.isDirectory(jar)) {
                new JarFile(jar.toFile()).close();
            }
            return jar.toUri().toURL();
        } catch (IOException unreadable) {
            throw new InputException(jar + ": this is not a jar that can be read. Build it again.", unreadable);
        }
    }
}
