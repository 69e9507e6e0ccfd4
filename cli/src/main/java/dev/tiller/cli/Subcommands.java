package dev.tiller.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/** Every subcommand by name, in the order that the help lists them. */
final class Subcommands {
    private Subcommands() {}

    static Map<String, Supplier<Object>> all() {
        Map<String, Supplier<Object>> all = new LinkedHashMap<>();
        all.put("init", InitCommand::new);
        all.put("run", RunCommand::new);
        all.put("check", CheckCommand::new);
        all.put("trace", TraceCommand::new);
        all.put("nodes", NodesCommand::new);
        all.put("command", CommandCommand::new);
        all.put("registry", RegistryCommand::new);
        all.put("cobra", CobraCommand::new);
        all.put("activity", ActivityCommand::new);
        all.put("why", WhyCommand::new);
        all.put("replay", ReplayCommand::new);
        all.put("render", RenderCommand::new);
        all.put("report", ReportCommand::new);
        all.put("completion", CompletionCommand::new);
        return all;
    }
}
