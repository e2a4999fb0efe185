#pragma once

#include <QImage>

#include <algorithm>

namespace diorama::test {

/// The largest difference between two colours in red, green or blue, in levels from 0 to 255.
inline int levelsApart(QRgb a, QRgb b) {
    return std::max({std::abs(qRed(a) - qRed(b)), std::abs(qGreen(a) - qGreen(b)), std::abs(qBlue(a) - qBlue(b))});
}

/// The share of pixels in which no channel differs by more than `levels`.
inline double agreement(const QImage& first, const QImage& second, int levels) {
    int agreeing = 0;
    for (int y = 0; y < first.height() && first.size() == second.size(); ++y)
        for (int x = 0; x < first.width(); ++x)
            agreeing += levelsApart(first.pixel(x, y), second.pixel(x, y)) <= levels;
    return double(agreeing) / std::max(first.width() * first.height(), 1);
}

} // namespace diorama::test
