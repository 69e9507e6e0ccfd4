package dev.tiller.pntos.lcm;

import dev.tiller.blackboard.config.Setting;
import dev.tiller.blackboard.input.InputException;
import java.nio.charset.StandardCharsets;
import java.util.List;

/**
 * The channels on which a live run talks with its operator: the registry group {@code lcm}.
 *
 * @param statusChannel carries {@link MissionStatus} out
 * @param commandChannel carries {@link Command} in
 * @param replyChannel carries {@link Reply} out
 */
public record LcmSettings(
        @Setting(description = "Channel of the mode and mission status.", orElse = "/tiller/status")
        String statusChannel,

        @Setting(
                description = "Channel of the operator's commands; empty to take none.",
                orElse = LcmSettings.COMMAND_CHANNEL)
        String commandChannel,

        @Setting(description = "Channel of the replies to commands.", orElse = LcmSettings.REPLY_CHANNEL)
        String replyChannel) {
    /** Where commands go unless the settings say otherwise. */
    public static final String COMMAND_CHANNEL = "/tiller/command";
    /** Where replies go unless the settings say otherwise. */
    public static final String REPLY_CHANNEL = "/tiller/reply";

    /** Refuses a name that LCM cannot carry. */
    public LcmSettings {
        List.of(statusChannel, commandChannel, replyChannel).forEach(LcmSettings::checkChannel);
    }

    static void checkChannel(String channel) {
        if (channel.getBytes(StandardCharsets.UTF_8).length > Link.LONGEST_CHANNEL_BYTES) {
            throw new InputException(channel + ": LCM allows a channel's name 63 bytes. Choose a shorter one.");
        }
    }
}
