#include "render/gl/ShaderLog.h"

#include "core/Text.h"

#include <QRegularExpression>

namespace diorama::gl {

std::vector<ShaderMessage> errorsInLog(const QString& log, const QString& stage) {
    // Mesa writes "0:12(3): error: ", NVIDIA "0(12) : error C0000: ", ANGLE "ERROR: 0:12: " and AMD that followed by
    // "error(#143) ".
    static const QRegularExpression prefix(
        R"(^(?:ERROR: )?(?:\d*[:(](\d+)\)?(?:\(\d+\))? ?: *)?(?:error[ \w]*: *|error\(#\d+\) *)?)");
    static const QRegularExpression noError(
        R"(^warning|^\w+ info$|^-+$|with the following errors:$|shader\(s\) (failed to link|linked)|^\d+ compilation errors?\.)",
        QRegularExpression::CaseInsensitiveOption);

    std::vector<ShaderMessage> errors;
    for (const QString& line : log.split('\n')) {
        const QString trimmed = line.trimmed();
        const QRegularExpressionMatch match = prefix.match(trimmed);
        const QString text = trimmed.mid(match.capturedLength());
        if (!text.isEmpty() && !text.contains(noError))
            errors.push_back({stage, match.captured(1).toInt(), text});
    }
    // The first error is shown as the summary. A heading that was not recognised above has no line, and must not be it.
    std::stable_partition(errors.begin(), errors.end(), [](const ShaderMessage& error) { return error.line > 0; });
    if (errors.empty())
        errors.push_back(
            {stage, 0, log.trimmed().isEmpty() ? Text::tr("the driver gives no reason") : log.simplified()});
    return errors;
}

} // namespace diorama::gl
