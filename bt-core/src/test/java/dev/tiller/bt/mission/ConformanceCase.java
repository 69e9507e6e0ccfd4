package dev.tiller.bt.mission;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.tiller.testkit.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;

/** A mission that was run on BehaviorTree.CPP, with what happened. */
public record ConformanceCase(String name, String xml, JsonNode json) {
    public static List<ConformanceCase> all() throws IOException {
        ObjectMapper mapper = new ObjectMapper();
        List<ConformanceCase> cases = new ArrayList<>();
        for (String line : Files.readAllLines(Needs.shared("conformance").resolve("btcpp-traces.jsonl"))) {
            JsonNode json = mapper.readTree(line);
            cases.add(new ConformanceCase(
                    json.get("name").asText(), json.get("xml").asText(), json));
        }
        return cases;
    }

    public boolean isRefused() {
        return json.has("expect_error");
    }
}
