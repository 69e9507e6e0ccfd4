package dev.tiller.benchmarks.tick;

import static dev.tiller.bt.Status.RUNNING;
import static dev.tiller.bt.Status.SUCCESS;

import dev.tiller.bt.Condition;
import dev.tiller.bt.IntegerInput;
import dev.tiller.bt.Leaf;
import dev.tiller.bt.RealInput;
import dev.tiller.bt.RealOutput;
import dev.tiller.bt.Status;
import dev.tiller.bt.Tick;
import dev.tiller.bt.Wiring;

/** The workloads' leaves for Tiller, written as a user would, with ports. */
final class TillerLeaves {
    private TillerLeaves() {}

    static Counter counter(int index) {
        return switch (index % Workload.CLASSES) {
            case 0 -> new AddOne();
            case 1 -> new AddTwo();
            case 2 -> new AddThree();
            default -> new AddFour();
        };
    }

    static Check check(int index) {
        return switch (index % Workload.CLASSES) {
            case 0 -> new Above();
            case 1 -> new Below();
            case 2 -> new AtLeast();
            default -> new AtMost();
        };
    }

    static Link link(int index) {
        return switch (index % Workload.CLASSES) {
            case 0 -> new Raise();
            case 1 -> new Halve();
            case 2 -> new Lower();
            default -> new Grow();
        };
    }

    abstract static class Counter extends Leaf {
        Status answer = SUCCESS;
        long count;
    }

    static final class KeepCounting extends Counter {
        private final IntegerInput stepPort =
                integerInput("step", "What each tick adds.").literal();
        private long step;

        @Override
        protected void wire(Wiring wiring) {
            step = stepPort.get();
            answer = RUNNING;
        }

        @Override
        protected Status update(Tick tick) {
            count += step;
            return answer;
        }
    }

    abstract static class Check extends Condition {
        final RealInput level = realInput("level", "The value to test.");
    }

    abstract static class Link extends Leaf {
        final RealInput in = realInput("in", "The operand.");
        final RealOutput out = realOutput("out", "The result.");
    }

    static final class AddOne extends Counter {
        @Override
        protected Status update(Tick tick) {
            count += 1;
            return answer;
        }
    }

    static final class AddTwo extends Counter {
        @Override
        protected Status update(Tick tick) {
            count += 2;
            return answer;
        }
    }

    static final class AddThree extends Counter {
        @Override
        protected Status update(Tick tick) {
            count += 3;
            return answer;
        }
    }

    static final class AddFour extends Counter {
        @Override
        protected Status update(Tick tick) {
            count += 4;
            return answer;
        }
    }

    static final class Above extends Check {
        @Override
        protected boolean test(Tick tick) {
            return level.get() > 0.5;
        }
    }

    static final class Below extends Check {
        @Override
        protected boolean test(Tick tick) {
            return level.get() < -0.5;
        }
    }

    static final class AtLeast extends Check {
        @Override
        protected boolean test(Tick tick) {
            return level.get() >= 0.25;
        }
    }

    static final class AtMost extends Check {
        @Override
        protected boolean test(Tick tick) {
            return level.get() <= -0.25;
        }
    }

    static final class Raise extends Link {
        @Override
        protected Status update(Tick tick) {
            out.set(in.get() + 3);
            return SUCCESS;
        }
    }

    static final class Halve extends Link {
        @Override
        protected Status update(Tick tick) {
            out.set(in.get() * 0.5);
            return SUCCESS;
        }
    }

    static final class Lower extends Link {
        @Override
        protected Status update(Tick tick) {
            out.set(in.get() - 1);
            return SUCCESS;
        }
    }

    static final class Grow extends Link {
        @Override
        protected Status update(Tick tick) {
            out.set(in.get() * 1.5);
            return SUCCESS;
        }
    }
}
