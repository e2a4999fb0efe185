#pragma once

#include <algorithm>
#include <atomic>
#include <cstddef>
#include <functional>
#include <vector>

namespace diorama {

/// Calls `work` once for each index from 0 to `count` - 1, on all cores, and returns when all the calls have ended. The
/// calls start in order of index, and some run on the calling thread. Once one has thrown, no more are started, and the
/// first exception is thrown from here.
void forEachInParallel(size_t count, const std::function<void(size_t)>& work);

/// Does work in parallel whose results must be used in order. For each index from 0 to `count` - 1, it calls
/// `prepare(index, Scratch&)` and then `commit(index, Scratch&)` on the same thread. The calls of `prepare` run on all
/// cores at once. The calls of `commit` run one at a time, in order of index.
///
/// Each thread makes one Scratch and uses it for all its indices, so its memory can be reused. An exception from either
/// function ends the work, and is thrown from here.
template <class Scratch, class Prepare, class Commit>
void forEachInOrder(size_t count, const Prepare& prepare, const Commit& commit) {
    // `turn` is the index that may be committed now, or `abandoned` after an exception.
    constexpr size_t abandoned = ~size_t(0);
    std::atomic<size_t> turn = 0;
    std::atomic<size_t> next = 0;
    const auto waitForTurn = [&](size_t index) {
        size_t now = turn;
        while (now != index && now != abandoned) {
            turn.wait(now);
            now = turn;
        }
        return now == index;
    };
    forEachInParallel(count, [&](size_t) {
        Scratch scratch;
        try {
            for (size_t index = next++; index < count; index = next++) {
                prepare(index, scratch);
                if (!waitForTurn(index))
                    return;
                commit(index, scratch);
                // A plain store could overwrite another thread's `abandoned`.
                turn.compare_exchange_strong(index, index + 1);
                turn.notify_all();
            }
        } catch (...) {
            turn = abandoned;
            turn.notify_all();
            throw;
        }
    });
}

/// Asks the system to use large pages for the `bytes` bytes at `start`, which makes filling them for the first time
/// several times quicker. It is only a hint, and does nothing for a block of less than 2 MiB.
void adviseLargePages(const void* start, size_t bytes);

/// Like std::vector::reserve(), but asks for large pages. Use it for lists that may hold millions of items.
/// Throws std::bad_alloc.
template <class Item>
void reserveLarge(std::vector<Item>& list, size_t count) {
    if (count <= list.capacity())
        return;
    std::vector<Item> larger;
    larger.reserve(count);
    adviseLargePages(larger.data(), count * sizeof(Item));
    larger.insert(larger.end(), std::make_move_iterator(list.begin()), std::make_move_iterator(list.end()));
    list.swap(larger);
}

/// Makes room for `more` items after those in the list, so that adding them cannot fail. Like push_back(), it at least
/// doubles a list that is full, so repeated calls stay cheap. Throws std::bad_alloc.
template <class Item>
void reserveMore(std::vector<Item>& list, size_t more) {
    if (list.size() + more > list.capacity())
        list.reserve(list.size() + std::max(more, list.size()));
}

} // namespace diorama
