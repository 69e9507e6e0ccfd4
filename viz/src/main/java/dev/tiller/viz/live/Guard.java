package dev.tiller.viz.live;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.Headers;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;

/** Keeps other sites that are open in the same browser from reading or steering the run. */
final class Guard {
    /** Any port, because a tunnel from a desk to the vehicle may change it. */
    private static final Pattern LOOPBACK =
            Pattern.compile("(127\\.0\\.0\\.1|localhost|\\[::1])(:\\d{1,5})?", Pattern.CASE_INSENSITIVE);

    private final String token;

    Guard() {
        byte[] secret = new byte[16];
        new SecureRandom().nextBytes(secret);
        token = HexFormat.of().formatHex(secret);
    }

    String token() {
        return token;
    }

    /** A site that points its own name at loopback gives itself away in Host; one that asks directly, in Origin. */
    void admit(Headers request) {
        List<String> hosts = request.getOrDefault("Host", List.of());
        if (hosts.size() != 1 || !LOOPBACK.matcher(hosts.get(0)).matches()) {
            throw new Refusal(Refusal.FORBIDDEN, "The live view answers only as 127.0.0.1 or localhost.");
        }
        for (String origin : request.getOrDefault("Origin", List.of())) {
            if (!origin.equalsIgnoreCase("http://" + hosts.get(0))) {
                throw new Refusal(Refusal.FORBIDDEN, "The live view answers only its own page.");
            }
        }
    }

    void admitChange(Headers request) {
        String offered = request.getFirst("Tiller-Token");
        if (offered == null || !MessageDigest.isEqual(offered.getBytes(UTF_8), token.getBytes(UTF_8))) {
            throw new Refusal(Refusal.FORBIDDEN, "Changing the run needs its token. Open the address that it printed.");
        }
    }
}
