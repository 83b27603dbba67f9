using System.Runtime.ExceptionServices;

namespace RotationGen.Analysis.Common;

/// <summary>Keeps results the same on any host's threads, by repeating work that runs out of stack on a thread with plenty.</summary>
internal static class LargeStack
{
    // Address space only: a page is committed when it is first used.
    private static readonly int Bytes = (IntPtr.Size == 8 ? 512 : 64) * 1024 * 1024;

    /// <summary>Runs work that can be repeated. It gives the default if even the large stack is too small.</summary>
    public static T? RunIfNeeded<T>(Func<T> work)
    {
        try
        {
            return work();
        }
        catch (InsufficientExecutionStackException)
        {
            // The thread is started outside the handler, where the stack has unwound.
        }

        return RunOnNewThread(work);
    }

    private static T? RunOnNewThread<T>(Func<T> work)
    {
        T? result = default;
        ExceptionDispatchInfo? failure = null;
        var assembly = AnalyzedAssembly.Current;
        var thread = new Thread(Run, Bytes) { IsBackground = true };
        thread.Start();
        thread.Join();
        failure?.Throw();
        return result;

        void Run()
        {
            try
            {
                using var scope = AnalyzedAssembly.Enter(assembly);
                result = work();
            }
            catch (Exception exception)
            {
                failure = exception is InsufficientExecutionStackException ? null : ExceptionDispatchInfo.Capture(exception);
            }
        }
    }
}
