package dev.tiller.bt.recording;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A tick, halt or batch being gathered: the way it went, which often repeats, and what was new in it. */
final class Step {
    /** The way a step went: four numbers for each activity and two for each result. */
    static final class Pattern {
        static final int ACTIVITY_WIDTH = 4;

        int[] activity = new int[64];
        int activitySize;
        int[] results = new int[64];
        int resultsSize;
        private int activityHash;
        private int resultsHash;

        Pattern copy() {
            Pattern copy = new Pattern();
            copy.activity = new int[activitySize];
            copy.results = new int[resultsSize];
            copy.setTo(this);
            return copy;
        }

        /** Takes on a pattern that fits, as an earlier copy of itself does: its arrays never shrink. */
        void setTo(Pattern earlier) {
            activitySize = earlier.activitySize;
            resultsSize = earlier.resultsSize;
            activityHash = earlier.activityHash;
            resultsHash = earlier.resultsHash;
            System.arraycopy(earlier.activity, 0, activity, 0, activitySize);
            System.arraycopy(earlier.results, 0, results, 0, resultsSize);
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Pattern that
                    && Arrays.equals(activity, 0, activitySize, that.activity, 0, that.activitySize)
                    && Arrays.equals(results, 0, resultsSize, that.results, 0, that.resultsSize);
        }

        @Override
        public int hashCode() {
            return 31 * activityHash + resultsHash;
        }
    }

    private record Stored(int position, Object value) {}

    private record News(int node, String status, String reason) {}

    static final List<String> RESULTS = List.of("RUNNING", "SUCCESS", "FAILURE", "SKIPPED", Line.HALTED);

    final Pattern pattern = new Pattern();
    long nanos;
    private final Map<String, Stored> values = new LinkedHashMap<>();
    private final List<Stored> interim = new ArrayList<>();
    private final Map<Integer, News> news = new TreeMap<>();

    void addActivity(int client, int key, int type, int node) {
        if (pattern.activitySize == pattern.activity.length) {
            pattern.activity = Arrays.copyOf(pattern.activity, 2 * pattern.activitySize);
        }
        pattern.activity[pattern.activitySize++] = client;
        pattern.activity[pattern.activitySize++] = key;
        pattern.activity[pattern.activitySize++] = type;
        pattern.activity[pattern.activitySize++] = node;
        pattern.activityHash = 31 * (31 * (31 * pattern.activityHash + client) + key) + type;
    }

    /** Notes what the activity just added has stored. */
    void addValue(String path, Object value, boolean changed) {
        if (changed || values.containsKey(path)) {
            Stored earlier = values.put(path, new Stored(pattern.activitySize / Pattern.ACTIVITY_WIDTH - 1, value));
            if (earlier != null) {
                interim.add(earlier);
            }
        }
    }

    void addResult(int node, String status) {
        if (pattern.resultsSize == pattern.results.length) {
            pattern.results = Arrays.copyOf(pattern.results, 2 * pattern.resultsSize);
        }
        pattern.results[pattern.resultsSize++] = node;
        int result = RESULTS.indexOf(status);
        pattern.results[pattern.resultsSize++] = result;
        pattern.resultsHash = 31 * (31 * pattern.resultsHash + node) + result;
    }

    void addNews(int node, String status, String reason) {
        news.put(node, new News(node, status, reason));
    }

    boolean isEmpty() {
        return pattern.activitySize == 0 && pattern.resultsSize == 0;
    }

    boolean hasNews() {
        return !values.isEmpty() || !news.isEmpty();
    }

    void writeNews(LineWriter out) throws IOException {
        if (!values.isEmpty()) {
            out.json.writeObjectFieldStart("values");
            for (Map.Entry<String, Stored> entry : values.entrySet()) {
                out.json.writeFieldName(entry.getKey());
                out.value(entry.getValue().value);
            }
            out.json.writeEndObject();
        }
        if (!interim.isEmpty()) {
            out.json.writeArrayFieldStart("interim");
            for (Stored stored : interim) {
                out.json.writeStartArray();
                out.json.writeNumber(stored.position);
                out.value(stored.value);
                out.json.writeEndArray();
            }
            out.json.writeEndArray();
        }
        if (!news.isEmpty()) {
            out.json.writeArrayFieldStart("nodes");
            for (News item : news.values()) {
                out.json.writeStartObject();
                out.json.writeNumberField("id", item.node);
                out.json.writeStringField("status", item.status);
                out.optional("reason", item.reason);
                out.json.writeEndObject();
            }
            out.json.writeEndArray();
        }
    }

    void clear() {
        pattern.activitySize = 0;
        pattern.resultsSize = 0;
        pattern.activityHash = 0;
        pattern.resultsHash = 0;
        values.clear();
        interim.clear();
        news.clear();
    }
}
