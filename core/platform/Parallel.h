#pragma once

#include <algorithm>
#include <atomic>
#include <cstddef>
#include <functional>
#include <vector>

namespace diorama {

/// Calls `work` for each index below `count`, on all cores, starting them in order. Once one has thrown, no more are
/// started, and its exception is thrown here.
void forEachInParallel(size_t count, const std::function<void(size_t)>& work);

/// Calls `prepare(index, Scratch&)` on all cores, and after each `commit(index, Scratch&)`, one at a time and in order.
/// A core keeps its Scratch from one index to the next. Exceptions end the work, and are thrown here.
template <class Scratch, class Prepare, class Commit>
void forEachInOrder(size_t count, const Prepare& prepare, const Commit& commit) {
    constexpr size_t abandoned = ~size_t(0);
    std::atomic<size_t> next = 0, turn = 0;
    forEachInParallel(count, [&](size_t) {
        Scratch scratch;
        try {
            for (size_t index = next++; index < count; index = next++) {
                prepare(index, scratch);
                for (size_t now = turn; now != index; now = turn) {
                    if (now == abandoned)
                        return;
                    turn.wait(now);
                }
                commit(index, scratch);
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

/// Asks for memory that is about to be filled to be mapped in large pages, which is several times quicker.
void adviseLargePages(const void* start, size_t bytes);

/// reserve(), for lists that may hold millions.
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

/// Makes room for `more` items. Like push_back(), it at least doubles a list that is full.
template <class Item>
void reserveMore(std::vector<Item>& list, size_t more) {
    if (list.size() + more > list.capacity())
        list.reserve(list.size() + std::max(more, list.size()));
}

} // namespace diorama
