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

    std::optional<QSize> wantedSize; ///< What --size gives.
    std::optional<double> seconds;   ///< What --time gives. With only --clip it is zero, and with neither absent.
    Scene scene;
    QSize size; ///< Of the picture: `wantedSize`, or else the scene's own.
    Film::ViewFinder findView;
};

} // namespace diorama
