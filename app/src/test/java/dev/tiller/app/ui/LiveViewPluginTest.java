package dev.tiller.app.ui;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tiller.app.Run;
import dev.tiller.app.RunListener;
import dev.tiller.app.RunResult;
import dev.tiller.bt.Tree;
import dev.tiller.bt.mission.MissionLoader;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class LiveViewPluginTest {
    @Test
    @Timeout(60)
    void aPausedRunTakesACommandUnderThePluginsNameAndCanStillBeStopped(@TempDir Path folder) throws Exception {
        Path mission = Files.writeString(folder.resolve("mission.xml"), """
                <root BTCPP_format="4"><BehaviorTree ID="Wait">
                  <PauseWhile paused="{/operator/pause}"><AlwaysRunning/></PauseWhile>
                </BehaviorTree></root>
                """);
        CompletableFuture<URI> printed = new CompletableFuture<>();
        CompletableFuture<Tree> started = new CompletableFuture<>();
        Run run = Run.of(new MissionLoader().load(mission))
                .out(folder.resolve("out"))
                .view(0)
                .listener(new RunListener() {
                    @Override
                    public void message(String line) {
                        if (line.contains("http://")) {
                            printed.complete(URI.create(line.substring(line.indexOf("http://"))));
                        }
                    }

                    @Override
                    public void started(Tree tree) {
                        started.complete(tree);
                    }
                });
        CompletableFuture<RunResult> result = CompletableFuture.supplyAsync(run::execute);
        try {
            started.get();
            assertThat(post(printed.get(), "pause", "")).isEqualTo(200);
            assertThat(post(printed.get(), "operator", "key=/operator/pause&value=true"))
                    .isEqualTo(200);
            assertThat(post(printed.get(), "operator", "key=/operator/pause&value=7"))
                    .isEqualTo(400);
        } finally {
            run.stop();
        }
        result.get();

        assertThat(folder.resolve("out/recording.jsonl"))
                .content()
                .contains("\"name\":\"live view\"", "\"/operator/pause\":true", "\"type\":\"end\"");
    }

    private static int post(URI address, String command, String form) throws IOException {
        HttpURLConnection request =
                (HttpURLConnection) address.resolve(command).toURL().openConnection(Proxy.NO_PROXY);
        request.setRequestProperty("Tiller-Token", address.getQuery().substring("token=".length()));
        request.setDoOutput(true);
        request.getOutputStream().write(form.getBytes(UTF_8));
        return request.getResponseCode();
    }
}
