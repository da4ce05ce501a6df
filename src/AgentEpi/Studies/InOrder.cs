namespace AgentEpi.Studies;

/// <summary>Does jobs on several threads and hands back their results in the jobs' order, holding only a few at a time.</summary>
internal static class InOrder
{
    public static IEnumerable<(TJob Job, TResult Result)> Run<TJob, TResult>(
        IEnumerable<TJob> jobs, Func<TJob, CancellationToken, TResult> work, int threads, CancellationToken cancellation)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(threads, 1);
        var scheduler = new ConcurrentExclusiveSchedulerPair(TaskScheduler.Default, threads).ConcurrentScheduler;
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        var token = stop.Token;
        var started = new Queue<(TJob Job, Task<TResult> Task)>();
        try
        {
            foreach (var job in jobs)
            {
                started.Enqueue((job, Task.Factory.StartNew(() => work(job, token), token, TaskCreationOptions.None, scheduler)));
                if (started.Count > 2L * threads)
                {
                    yield return Finish(started.Dequeue());
                }
            }

            while (started.Count > 0)
            {
                yield return Finish(started.Dequeue());
            }
        }
        finally
        {
            // After a fault, leave no job running.
            stop.Cancel();
            Task.WhenAll(started.Select(each => (Task)each.Task)).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing).GetAwaiter()
                .GetResult();
        }

        static (TJob, TResult) Finish((TJob Job, Task<TResult> Task) each) => (each.Job, each.Task.GetAwaiter().GetResult());
    }
}
