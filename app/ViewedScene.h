#pragma once

#include "app/Arguments.h"
#include "render/Picture.h"

namespace diorama {

/// What `render`, `explain` and `bench` share: a file, and how --size, --camera, --time and --clip say to see it.
struct ViewedScene {

    /// Loads the file and prints its warnings. Throws UsageError or Error.
    ViewedScene(const Arguments& parsed, const QString& path);

    /// Gives the scene the values that its clips have at --time.
    void moveToTime();

    std::optional<QSize> wantedSize;
    std::optional<double> seconds;
    Scene scene;
    QSize size;
    Film::ViewFinder findView;
};

} // namespace diorama
