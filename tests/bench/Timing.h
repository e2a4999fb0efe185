#pragma once

#include <QElapsedTimer>

#include <algorithm>
#include <cstdio>
#include <functional>
#include <map>
#include <string>
#include <utility>
#include <vector>

namespace diorama::bench {

/// Gathers timings under names, and prints their medians as JSON, in milliseconds.
class Timings {
public:
    void time(const std::string& name, const std::function<void()>& work) {
        QElapsedTimer clock;
        clock.start();
        work();
        m_times[name].push_back(double(clock.nsecsElapsed()) / 1e6);
    }

    void print() {
        const char* separator = "{";
        for (auto& [name, times] : m_times) {
            std::ranges::sort(times);
            std::printf("%s\"%s\": %s", std::exchange(separator, ", "), name.c_str(),
                        QByteArray::number(times[times.size() / 2], 'f', 3).constData());
        }
        std::puts("}");
    }

private:
    std::map<std::string, std::vector<double>> m_times;
};

} // namespace diorama::bench
