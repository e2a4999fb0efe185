#pragma once

#include "core/Error.h"
#include "tests/bench/Timing.h"
#include "ui/window/MainWindow.h"

#include <QAction>
#include <QTest>

namespace diorama::bench {

/// The editor's window, with its panels and recovery journal, but with the viewport's drawing turned off.
class TimedWindow {
public:
    TimedWindow() {
        window.show();
        if (!QTest::qWaitForWindowExposed(&window))
            throw Error("the window does not open");
        window.viewport().setUpdatesEnabled(false);
    }

    /// Times an action until the panels have caught up and are painted, and under `name` + "Unpainted" without the
    /// painting.
    void time(const std::string& name, const std::function<void()>& action) {
        window.saver().recorder().flush();
        QCoreApplication::processEvents();
        m_timings.time(name, [&] {
            m_timings.time(name + "Unpainted", action);
            QCoreApplication::processEvents();
        });
    }

    /// Times the command with that id.
    void run(const std::string& name, const char* command) {
        time(name, [&] { window.commands()[command]->trigger(); });
    }

    /// Removes the journal and prints the figures.
    void finish() {
        window.saver().recorder().discard();
        m_timings.print();
    }

    MainWindow window;

private:
    Timings m_timings;
};

} // namespace diorama::bench
