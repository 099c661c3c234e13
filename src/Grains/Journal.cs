using BrandSafe.Domain;
using BrandSafe.Domain.Content;
using BrandSafe.Domain.Events;
using BrandSafe.Domain.Values;
using BrandSafe.Grains.Storage;

namespace BrandSafe.Grains;

/// <summary>A grain's stream. Its state only ever reflects events that are durable.</summary>
internal sealed class Journal<TState>(StreamKey stream, GroupCommit store, TimeProvider clock)
    where TState : class, IStreamState<TState>
{
    private TState? state;
    private ChainedEvent? last;

    /// <summary>Starts a unit of work on the current state.</summary>
    public async Task<Draft> BeginAsync()
    {
        if (state is null)
        {
            var history = await Guard(store.LoadAsync(stream));
            (state, last) = (history.Fold<TState>(), history.Count > 0 ? history[^1] : null);
        }

        // A clock that steps back must not reorder a stream's history.
        var now = clock.GetUtcNow().ToMicroseconds();
        return new Draft(state, now < last?.RecordedAt ? last.RecordedAt : now);
    }

    /// <summary>Decides one command, and records what follows from it.</summary>
    public async Task RunAsync<TCommand>(Func<TState, TCommand, IReadOnlyList<IEvent>> decider, TCommand command)
    {
        var draft = await BeginAsync();
        draft.Decide(decider, command);
        await CommitAsync(draft);
    }

    /// <summary>Records the draft's events, if it has any, and says whether it had.</summary>
    public async Task<bool> CommitAsync(Draft draft)
    {
        if (draft.Events.Count == 0)
        {
            return false;
        }

        var chained = new List<ChainedEvent>();
        draft.Events.ForEach(each => chained.Add(HashChain.Link(stream, chained.LastOrDefault() ?? last, each, draft.Now)));
        var content = draft.Events.SelectMany(each => each.ContentHashes()).Select(draft.Content.Find).OfType<ContentItem>().ToList();

        // Should the commit fail, it may still have gone through; the next command then loads whatever is true.
        state = null;
        await Guard(Done(store.AppendAsync(new Append(chained, content))));
        (state, last) = (draft.State, chained[^1]);
        return true;

        static async Task<bool> Done(Task append)
        {
            await append;
            return true;
        }
    }

    private async Task<T> Guard<T>(Task<T> work)
    {
        try
        {
            return await work;
        }
        catch (Exception error)
        {
            throw new UnavailableException($"The event store failed on {stream}: {error.GetBaseException().Message}");
        }
    }

    /// <summary>Events that are decided but not yet recorded, the state that they lead to, and the text that they name.</summary>
    internal sealed class Draft(TState state, DateTimeOffset now)
    {
        public TState State { get; private set; } = state;

        public DateTimeOffset Now => now;

        public ContentSet Content { get; } = new();

        public List<IEvent> Events { get; } = [];

        public void Decide<TCommand>(Func<TState, TCommand, IReadOnlyList<IEvent>> decider, TCommand command)
        {
            foreach (var happened in decider(State, command))
            {
                Events.Add(happened);
                State = State.Apply(happened, now);
            }
        }
    }
}
