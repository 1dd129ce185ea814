"""An independent model of the shop: jobs queue for SimPy resources. It knows nothing of V or L."""

import simpy


def simulate(m, jobs):
    """The times at which each (α, β, γ) of `jobs`, in launch order, leaves the three stages."""
    env = simpy.Environment()
    stages = [simpy.Resource(env, capacity) for capacity in (1, m, 1)]
    ends = [[] for _ in jobs]

    def job(durations, log):
        for stage, duration in zip(stages, durations, strict=True):
            with stage.request() as turn:
                yield turn
                yield env.timeout(duration)
            log.append(env.now)

    for durations, log in zip(jobs, ends, strict=True):
        env.process(job(durations, log))
    env.run()
    return ends


def launched(instance):
    columns = (instance.alpha, instance.beta, instance.gamma)
    return [tuple(column[job - 1] for column in columns) for job in instance.order]


def simulated_length(instance, placed=None):
    return max(end[2] for end in simulate(instance.m, launched(instance)[:placed]))
