package dev.tiller.benchmarks.tick;

import com.badlogic.gdx.ai.btree.LeafTask;
import com.badlogic.gdx.ai.btree.Task;

/** The workloads' leaves for gdx-ai. The plain loop calls the same ones. */
final class GdxLeaves {
    private GdxLeaves() {}

    static Base counter(int index) {
        return switch (index % Workload.CLASSES) {
            case 0 -> new AddOne();
            case 1 -> new AddTwo();
            case 2 -> new AddThree();
            default -> new AddFour();
        };
    }

    static Base check(int index) {
        return switch (index % Workload.CLASSES) {
            case 0 -> new Above();
            case 1 -> new Below();
            case 2 -> new AtLeast();
            default -> new AtMost();
        };
    }

    static Base link(int index) {
        return switch (index % Workload.CLASSES) {
            case 0 -> new Raise();
            case 1 -> new Halve();
            case 2 -> new Lower();
            default -> new Grow();
        };
    }

    abstract static class Base extends LeafTask<double[]> {
        double[] keys = {};
        int key;
        Status answer = Status.SUCCEEDED;
        long count;

        /** Hands the array over directly, which spares gdx-ai the two hops of {@code getObject()}. */
        Base on(double[] keys, int key) {
            this.keys = keys;
            this.key = key;
            return this;
        }

        @Override
        protected Task<double[]> copyTo(Task<double[]> task) {
            return task;
        }
    }

    static final class AddOne extends Base {
        @Override
        public Status execute() {
            count += 1;
            return answer;
        }
    }

    static final class AddTwo extends Base {
        @Override
        public Status execute() {
            count += 2;
            return answer;
        }
    }

    static final class AddThree extends Base {
        @Override
        public Status execute() {
            count += 3;
            return answer;
        }
    }

    static final class AddFour extends Base {
        @Override
        public Status execute() {
            count += 4;
            return answer;
        }
    }

    static final class Above extends Base {
        @Override
        public Status execute() {
            return keys[key] > 0.5 ? Status.SUCCEEDED : Status.FAILED;
        }
    }

    static final class Below extends Base {
        @Override
        public Status execute() {
            return keys[key] < -0.5 ? Status.SUCCEEDED : Status.FAILED;
        }
    }

    static final class AtLeast extends Base {
        @Override
        public Status execute() {
            return keys[key] >= 0.25 ? Status.SUCCEEDED : Status.FAILED;
        }
    }

    static final class AtMost extends Base {
        @Override
        public Status execute() {
            return keys[key] <= -0.25 ? Status.SUCCEEDED : Status.FAILED;
        }
    }

    static final class Raise extends Base {
        @Override
        public Status execute() {
            keys[key + 1] = keys[key] + 3;
            return Status.SUCCEEDED;
        }
    }

    static final class Halve extends Base {
        @Override
        public Status execute() {
            keys[key + 1] = keys[key] * 0.5;
            return Status.SUCCEEDED;
        }
    }

    static final class Lower extends Base {
        @Override
        public Status execute() {
            keys[key + 1] = keys[key] - 1;
            return Status.SUCCEEDED;
        }
    }

    static final class Grow extends Base {
        @Override
        public Status execute() {
            keys[key + 1] = keys[key] * 1.5;
            return Status.SUCCEEDED;
        }
    }
}
