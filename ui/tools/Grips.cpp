#include "ui/tools/Grips.h"

#include "core/Text.h"
#include "core/edit/TransformEdits.h"
#include "core/shading/Lighting.h"
#include "ui/theme/Theme.h"
#include "ui/viewport/Markers.h"
#include "ui/viewport/Screen.h"
#include "ui/viewport/Viewport.h"

#include <QPainter>

namespace diorama {
namespace {

double toFourDigits(double value) {
    return toDigits(value, 4);
}

class GripMaker {
public:
    GripMaker(const Viewport& viewport, NodeId id, std::vector<Grip>& grips)
        : m_view(viewport.view()), m_id(id), m_origin(viewport.workspace().document.poses().position(id)),
          m_frame(orientationOf(viewport.workspace().document.poses().matrix(id))),
          m_length(outlineLength(m_view, m_origin)), m_grips(grips) {}

    void addAim(const Viewport& viewport) {
        const Vec3 tip = m_origin - m_frame[2] * m_length;
        add(Text::tr("Aim"), tip,
            [&viewport, id = m_id, origin = m_origin, frame = m_frame](Transaction& edit, const Vec3& beside,
                                                                       const Vec2& pixel) {
                const auto hit = viewport.meshAt(toPoint(pixel));
                const Vec3 toTarget = unitOr((hit ? hit->point : beside) - origin, -frame[2]);
                transformNodes(edit, {&id, 1}, rotationMatrix(anglesToward(toTarget)) * glm::transpose(frame), origin);
                return hit ? edit.scene().nodes[hit->node].name : QString();
            });
    }

    void addCone(const Light& light) {
        const Vec3 side = unitOr(glm::cross(m_frame[2], m_view.orientation[2]), m_view.orientation[0]);
        const Vec2 edge = cosSin(light.cutoff) * m_length;
        add(Text::tr("Cone"), m_origin - m_frame[2] * edge[0] + side * edge[1],
            [id = m_id, origin = m_origin, back = m_frame[2]](Transaction& edit, const Vec3& point, const Vec2&) {
                const double degrees =
                    std::round(
                        glm::degrees(std::acos(glm::clamp(glm::dot(unitOr(origin - point, back), back), -1.0, 1.0))) *
                        10) /
                    10;
                edit.set(propertyAt(Owner::Light, "light.cutoff"), id.value, degrees);
                return QString::number(degrees) + "°";
            });
    }

    void addReach(const Light& light) {
        const double reach = reachOf(light), shown = std::isfinite(reach) ? reach : m_length * 0.75;
        // It goes round its ring until it is in sight.
        const QRectF room = QRectF({}, m_view.size).adjusted(12, 12, -12, -12);
        Vec3 toward(0);
        for (int degrees = 160; degrees <= 520; degrees += 20) {
            toward = m_view.orientation * Vec3(cosSin(degrees), 0);
            if (room.contains(toPoint(m_view.toPixel(m_origin + toward * shown))))
                break;
        }
        const bool isThere =
            add(Text::tr("Reach"), m_origin + toward * shown,
                [id = m_id, origin = m_origin, k = light.attenuation, reach](Transaction& edit, const Vec3& point,
                                                                             const Vec2&) {
                    const double wanted = std::max(toFourDigits(glm::distance(point, origin)), 1e-4),
                                 ratio = reach / wanted;
                    edit.set(propertyAt(Owner::Light, "light.attenuation"), id.value,
                             std::isfinite(reach) ? k * Vec3(1, ratio, ratio * ratio)
                                                  : Vec3(k.x, 0, (k.x > 0 ? k.x : 1) / (wanted * wanted)));
                    return lengthText(wanted);
                });
        if (isThere && std::isfinite(reach))
            m_grips.back().ringRadius = reach;
    }

    void addFrustum(const Camera& camera) {
        const bool isPerspective = camera.projection == Projection::Perspective;
        const double top = isPerspective ? std::tan(glm::radians(camera.fov) / 2) * m_length : camera.height / 2;
        add(isPerspective ? Text::tr("Field of View") : Text::tr("Height"),
            m_origin + m_frame * Vec3(0, top, -m_length),
            [id = m_id, origin = m_origin, frame = m_frame, isPerspective](Transaction& edit, const Vec3& point,
                                                                           const Vec2&) {
                const Vec3 local = (point - origin) * frame;
                const double value = toFourDigits(
                    2 * (isPerspective ? glm::degrees(std::atan2(std::abs(local.y), -local.z)) : std::abs(local.y)));
                edit.set(propertyAt(Owner::Camera, isPerspective ? "camera.fov" : "camera.height"), id.value, value);
                return isPerspective ? QString::number(edit.scene().nodes[id].camera()->fov) + "°" : lengthText(value);
            });
        addPlane(Text::tr("Near"), "camera.near", camera.nearClip);
        addPlane(Text::tr("Far"), "camera.far", camera.farClip);
    }

private:
    using Change = std::function<QString(Transaction&, const Vec3& point, const Vec2& pixel)>;

    void addPlane(const QString& name, const char* key, double distance) {
        add(name, m_origin - m_frame[2] * distance,
            [id = m_id, origin = m_origin, back = m_frame[2], view = m_view, key](Transaction& edit, const Vec3& beside,
                                                                                  const Vec2& pixel) {
                const Vec3 point = pointOnPlane(view, pixel, origin, glm::cross(back, glm::cross(view.forward(), back)))
                                       .value_or(beside);
                const double wanted = std::max(toFourDigits(glm::dot(origin - point, back)), 1e-3);
                edit.set(propertyAt(Owner::Camera, key), id.value, wanted);
                return lengthText(wanted);
            });
    }

    /// `change` gets the cursor as a point as deep as the grip. A grip that would cover the node's icon is left out.
    bool add(const QString& name, const Vec3& position, const Change& change) {
        if (!isInFront(m_view, position) || glm::distance(m_view.toPixel(position), m_view.toPixel(m_origin)) < 20)
            return false;
        m_grips.push_back({name, position,
                           [view = m_view, position, change](Transaction& edit, const Vec2& pixel) {
                               return change(edit, view.rayThrough(pixel).at(view.depthOf(position)), pixel);
                           },
                           0, m_origin});
        return true;
    }

    View m_view;
    NodeId m_id;
    Vec3 m_origin;
    Mat3 m_frame;
    double m_length;
    std::vector<Grip>& m_grips;
};

class GripDrag final : public Drag {
public:
    GripDrag(Workspace& workspace, const Grip& grip)
        : m_workspace(workspace), m_grip(grip),
          m_transaction(workspace.document, Text::tr("Change %1").arg(grip.name)) {}

    void update(QPointF pixel, Qt::KeyboardModifiers /*modifiers*/) override {
        m_workspace.preview(m_transaction, [&](Transaction& edit) { m_amount = m_grip.drag(edit, toVec(pixel)); });
    }
    void finish() override { m_workspace.commit(m_transaction); }
    QString amount() const override { return m_amount.isEmpty() ? m_grip.name : m_grip.name + ": " + m_amount; }
    QString hint() const override { return Text::tr("Esc: cancel"); }

private:
    Workspace& m_workspace;
    Grip m_grip;
    Transaction m_transaction;
    QString m_amount;
};

} // namespace

std::vector<Grip> gripsIn(const Viewport& viewport) {
    constexpr size_t most = 48;
    const Document& document = viewport.workspace().document;
    std::vector<Grip> grips;
    for (const NodeId id : document.selection().ids()) {
        const Node& node = document.scene().nodes[id];
        if ((!node.light() && !node.camera()) || grips.size() >= most || id == viewport.lookingThrough() ||
            !document.poses().isShown(id) || document.poses().isLocked(id) ||
            !isInFront(viewport.view(), document.poses().position(id)))
            continue;
        GripMaker maker(viewport, id, grips);
        if (node.camera() ? !node.camera()->target : node.light()->type != LightType::Point)
            maker.addAim(viewport);
        if (node.camera())
            maker.addFrustum(*node.camera());
        if (node.light() && node.light()->type == LightType::Spot)
            maker.addCone(*node.light());
        if (node.light() && node.light()->type != LightType::Directional)
            maker.addReach(*node.light());
    }
    return grips;
}

void paintGrip(QPainter& painter, const View& view, const Grip& grip, bool isHot) {
    const QPointF center = toPoint(view.toPixel(grip.origin)), place = toPoint(view.toPixel(grip.position));
    painter.setBrush(Qt::NoBrush);
    painter.setPen(QPen(QColor(255, 153, 38, 150), 1, Qt::DashLine));
    // Dashing a huge circle takes Qt very long.
    if (const double radius = QLineF(center, place).length(); grip.ringRadius > 0 && radius < 3000)
        painter.drawEllipse(center, radius, radius);
    painter.setPen(QPen(QColor(20, 22, 26), 1.5));
    painter.setBrush(QColor(isHot ? hotColor : 0xff9926));
    painter.drawEllipse(place, isHot ? 6.0 : 5.0, isHot ? 6.0 : 5.0);
}

DragPtr startGripDrag(Workspace& workspace, const Grip& grip) {
    return std::make_unique<GripDrag>(workspace, grip);
}

} // namespace diorama
