#include "core/geometry/shapes/Openings.h"

#include "core/Text.h"
#include "core/geometry/Transform.h"

#include <QLocale>
#include <QStringList>

#include <optional>

namespace diorama {
namespace {

constexpr double maxOpeningLength = 1e15;

std::optional<Opening> openingFrom(const QStringList& words) {
    const bool isDoor = words.size() == 4 && words.front() == "door";
    const bool isWindow = words.size() == 5 && words.front() == "window";
    if (!isDoor && !isWindow)
        return {};
    Vec4 numbers(0);
    for (int i = 1; i < words.size(); ++i) {
        bool isNumber = false;
        numbers[i - 1] = words[i].toDouble(&isNumber);
        if (!isNumber || !(std::abs(numbers[i - 1]) <= maxOpeningLength))
            return {};
    }
    const Opening opening{.kind = isDoor ? Opening::Kind::Door : Opening::Kind::Window,
                          .x = numbers[0],
                          .width = numbers[1],
                          .height = numbers[2],
                          .sill = numbers[3]};
    if (opening.width < 0 || opening.height < 0)
        return {};
    return opening;
}

/// The openings of a text, and its first mistake.
struct OpeningList {
    std::vector<Opening> openings;
    QString mistake;
};

OpeningList parseOpenings(const QString& text) {
    OpeningList list;
    int lineNumber = 0;
    for (const QString& line : text.split('\n')) {
        ++lineNumber;
        const QStringList words = line.simplified().split(' ', Qt::SkipEmptyParts);
        if (words.isEmpty())
            continue;
        if (list.openings.size() == maxOpenings) {
            if (list.mistake.isEmpty())
                list.mistake = Text::tr("may list at most %1 doors and windows").arg(maxOpenings);
            break;
        }
        if (const std::optional<Opening> opening = openingFrom(words))
            list.openings.push_back(*opening);
        else if (list.mistake.isEmpty())
            list.mistake =
                Text::tr("has a mistake on line %1: expected “door x width height” or “window x width height sill”")
                    .arg(lineNumber);
    }
    return list;
}

QString openingLengthText(double length, double minimum) {
    // Adding zero turns -0 into 0.
    const double rounded = std::clamp(std::round(length * 1e6) / 1e6, minimum, maxOpeningLength) + 0.0;
    return QString::number(rounded, 'f', QLocale::FloatingPointShortest);
}

} // namespace

std::vector<Opening> readOpenings(const QString& text) {
    return parseOpenings(text).openings;
}

QString mistakeInOpenings(const QString& text) {
    return parseOpenings(text).mistake;
}

QString writeOpenings(std::span<const Opening> openings) {
    QStringList lines;
    for (const Opening& opening : openings) {
        const bool isDoor = opening.kind == Opening::Kind::Door;
        QStringList words{isDoor ? "door" : "window", openingLengthText(opening.x, -maxOpeningLength),
                          openingLengthText(opening.width, 0), openingLengthText(opening.height, 0)};
        if (!isDoor)
            words.append(openingLengthText(opening.sill, -maxOpeningLength));
        lines.append(words.join(' '));
    }
    return lines.join('\n');
}

QString openingName(std::span<const Opening> openings, size_t index) {
    const Opening::Kind kind = openings[index].kind;
    const auto number = std::ranges::count(openings.first(index + 1), kind, &Opening::kind);
    return (kind == Opening::Kind::Door ? Text::tr("Door") : Text::tr("Window", "in a wall")) + ' ' +
           QString::number(number);
}

Opening nextOpening(const Shape& wall, Opening::Kind kind) {
    std::vector<Opening> present = readOpenings(wall.openings);
    std::ranges::sort(present, {}, &Opening::left);
    const double end = wall.size.x / 2;
    present.push_back({.x = end, .width = 0});

    double freeFrom = -end;
    double widest = 0;
    double middle = 0;
    for (const Opening& each : present) {
        const double freeTo = std::min(each.left(), end);
        if (freeTo - freeFrom > widest) {
            widest = freeTo - freeFrom;
            middle = (freeFrom + freeTo) / 2;
        }
        freeFrom = std::max(freeFrom, each.right());
    }

    // These are shares of the wall's height, so that a doll's house gets openings to suit it.
    const bool isDoor = kind == Opening::Kind::Door;
    const double width = wall.size.y * (isDoor ? 0.4 : 0.6);
    const double room = (widest > 0 ? widest : wall.size.x) * 0.8;
    return {.kind = kind,
            .x = middle,
            .width = toDigits(std::min(width, room), 2),
            .height = toDigits(wall.size.y * (isDoor ? 0.8 : 0.4), 2),
            .sill = isDoor ? 0 : toDigits(wall.size.y * 0.4, 2)};
}

} // namespace diorama
