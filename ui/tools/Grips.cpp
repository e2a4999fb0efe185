#include "ui/tools/Grips.h"

#include "core/Text.h"
#include "core/edit/TransformEdits.h"
#include "core/property/KnownProperties.h"
#include "core/shading/Lighting.h"
#include "ui/theme/Theme.h"
#include "ui/tools/ShapeGrips.h"
#include "ui/viewport/Markers.h"
#include "ui/viewport/Screen.h"
#include "ui/viewport/Viewport.h"
#include "ui/workspace/StepTitles.h"

#include <QPainter>

namespace diorama {
namespace {

double toFourDigits(double value) {
    return toDigits(value, 4);
}

/// Adds the grips of one node to a list. A grip outlives its maker, so its function copies what it needs.
class GripMaker {
public:
    GripMaker(const Viewport& viewport, NodeId id, std::vector<Grip>& grips)
        : m_viewport(viewport), m_view(viewport.view()), m_id(id),
          m_origin(viewport.workspace().document.poses().position(id)),
          m_frame(orientationOf(viewport.workspace().document.poses().matrix(id))),
          m_length(outlineLength(m_view, m_origin)), m_grips(grips) {}

    void addGripsOf(const Light& light) {
        if (light.type != LightType::Point)
            addAim();
        if (light.type == LightType::Spot)
            addCone(light);
        if (light.type != LightType::Directional)
            addReach(light);
    }

    void addGripsOf(const Camera& camera) {
        if (!camera.target)
            addAim();
        if (camera.projection == Projection::Perspective)
            addFieldOfView(camera);
        else
            addHeight(camera);
        addPlane(Text::tr("Near"), properties::cameraNear(), camera.nearClip);
        addPlane(Text::tr("Far"), properties::cameraFar(), camera.farClip);
    }

private:
    /// Where the user has dragged a grip to.
    struct Cursor {
        Vec2 pixel;
        Vec3 point; ///< In the world, under the pixel and as deep as the grip was.
    };
    using Change = std::function<QString(Transaction&, const Cursor&)>;

    /// Turns the node toward the surface under the cursor, if there is one.
    void addAim() {
        const auto aim = [&viewport = m_viewport, id = m_id, origin = m_origin, frame = m_frame](Transaction& edit,
                                                                                                 const Cursor& cursor) {
            const auto hit = viewport.meshAt(toPoint(cursor.pixel));
            const Vec3 target = hit ? hit->point : cursor.point;
            const Vec3 toTarget = unitOr(target - origin, -frame[2]);
            transformNodes(edit, {&id, 1}, rotationMatrix(anglesToward(toTarget)) * glm::transpose(frame), origin);
            return hit ? edit.scene().nodes[hit->node].name : QString();
        };
        add(Text::tr("Aim"), m_origin - m_frame[2] * m_length, aim);
    }

    void addCone(const Light& light) {
        const auto setCutoff = [id = m_id, origin = m_origin, back = m_frame[2]](Transaction& edit,
                                                                                 const Cursor& cursor) {
            const double cosine = glm::clamp(glm::dot(unitOr(origin - cursor.point, back), back), -1.0, 1.0);
            const double degrees = std::round(glm::degrees(std::acos(cosine)) * 10) / 10;
            edit.set(properties::lightCutoff(), id.value, degrees);
            return QString::number(degrees) + "°";
        };
        // The grip sits on the rim of the cone, at its side as the viewer sees it.
        const Vec3 side = unitOr(glm::cross(m_frame[2], m_view.orientation[2]), m_view.orientation[0]);
        const Vec2 edge = cosSin(light.cutoff) * m_length;
        add(Text::tr("Cone"), m_origin - m_frame[2] * edge.x + side * edge.y, setCutoff);
    }

    void addReach(const Light& light) {
        const double reach = reachOf(light);
        const auto setReach = [id = m_id, origin = m_origin, light](Transaction& edit, const Cursor& cursor) {
            const double wanted = std::max(toFourDigits(glm::distance(cursor.point, origin)), 1e-4);
            edit.set(properties::lightAttenuation(), id.value, attenuationForReach(light, wanted));
            return lengthText(wanted, edit.scene().world.lengthUnit);
        };
        // A light that does not fade has a grip, but no ring.
        const bool fades = std::isfinite(reach);
        add(Text::tr("Reach"), pointInSightOnRing(fades ? reach : m_length * 0.75), setReach, fades ? reach : 0);
    }

    /// Goes once around a circle about the node that faces the viewer, and returns the first point that is in sight.
    Vec3 pointInSightOnRing(double radius) const {
        constexpr int firstDegrees = 160;
        const QRectF room = QRectF({}, m_view.size).adjusted(12, 12, -12, -12);
        Vec3 point(0);
        for (int degrees = firstDegrees; degrees <= firstDegrees + 360; degrees += 20) {
            point = m_origin + m_view.orientation * Vec3(cosSin(degrees), 0) * radius;
            if (room.contains(toPoint(m_view.toPixel(point))))
                break;
        }
        return point;
    }

    void addFieldOfView(const Camera& camera) {
        const auto setAngle = [id = m_id, origin = m_origin, frame = m_frame](Transaction& edit, const Cursor& cursor) {
            const Vec3 local = (cursor.point - origin) * frame;
            const double degrees = toFourDigits(2 * glm::degrees(std::atan2(std::abs(local.y), -local.z)));
            edit.set(properties::cameraFov(), id.value, degrees);
            // The edit may have brought the angle into range.
            return QString::number(edit.scene().nodes[id].camera()->fov) + "°";
        };
        const double top = std::tan(glm::radians(camera.fov) / 2) * m_length;
        add(Text::tr("Field of View"), m_origin + m_frame * Vec3(0, top, -m_length), setAngle);
    }

    void addHeight(const Camera& camera) {
        const auto setHeight = [id = m_id, origin = m_origin, frame = m_frame](Transaction& edit,
                                                                               const Cursor& cursor) {
            const Vec3 local = (cursor.point - origin) * frame;
            const double height = toFourDigits(2 * std::abs(local.y));
            edit.set(properties::cameraHeight(), id.value, height);
            return lengthText(height, edit.scene().world.lengthUnit);
        };
        add(Text::tr("Height"), m_origin + m_frame * Vec3(0, camera.height / 2, -m_length), setHeight);
    }

    void addPlane(const QString& name, const Property& property, double distance) {
        const auto setDistance = [id = m_id, origin = m_origin, back = m_frame[2], view = m_view,
                                  &property](Transaction& edit, const Cursor& cursor) {
            // The cursor moves in the plane through the camera's axis that best faces the viewer.
            const Vec3 normal = glm::cross(back, glm::cross(view.forward(), back));
            const Vec3 point = pointOnPlane(view, cursor.pixel, origin, normal).value_or(cursor.point);
            const double wanted = std::max(toFourDigits(glm::dot(origin - point, back)), 1e-3);
            edit.set(property, id.value, wanted);
            return lengthText(wanted, edit.scene().world.lengthUnit);
        };
        add(name, m_origin - m_frame[2] * distance, setDistance);
    }

    /// A grip that is behind the viewer, or would cover the node's icon, is left out.
    void add(const QString& name, const Vec3& position, const Change& change, double ringRadius = 0) {
        constexpr double minPixelsFromIcon = 20;
        if (!isInFront(m_view, position) ||
            glm::distance(m_view.toPixel(position), m_view.toPixel(m_origin)) < minPixelsFromIcon)
            return;
        const auto drag = [view = m_view, position, change](Transaction& edit, const Vec2& pixel) {
            return change(edit, Cursor{pixel, view.rayThrough(pixel).at(view.depthOf(position))});
        };
        m_grips.push_back({name, position, drag, ringRadius, m_origin});
    }

    const Viewport& m_viewport;
    View m_view;
    NodeId m_id;
    Vec3 m_origin;   ///< The node's position in the world.
    Mat3 m_frame;    ///< The node's orientation in the world. It shines or looks along its -Z.
    double m_length; ///< The length of the node's outline.
    std::vector<Grip>& m_grips;
};

/// Lets a grip edit the scene at each move of the cursor.
class GripDrag final : public Drag {
public:
    GripDrag(Workspace& workspace, const Grip& grip)
        : m_workspace(workspace), m_grip(grip),
          m_transaction(workspace.document,
                        stepTitle(Text::tr("Change %1").arg(grip.name), workspace.scene(), workspace.selected())) {}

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
    constexpr size_t maxGrips = 48;
    const Document& document = viewport.workspace().document;
    const Poses& poses = document.poses();
    std::vector<Grip> grips;
    // Among several selected objects, a shape's grips would only be in the way of moving them all.
    if (document.selection().ids().size() == 1)
        addShapeGrips(grips, viewport, document.selection().ids().front());
    for (const NodeId id : document.selection().ids()) {
        if (grips.size() >= maxGrips)
            break;
        const Node& node = document.scene().nodes[id];
        if (!node.light() && !node.camera())
            continue;
        const bool isEditable = id != viewport.lookingThrough() && poses.isShown(id) && !poses.isLocked(id);
        if (!isEditable || !isInFront(viewport.view(), poses.position(id)))
            continue;
        GripMaker maker(viewport, id, grips);
        if (node.camera())
            maker.addGripsOf(*node.camera());
        else
            maker.addGripsOf(*node.light());
    }
    return grips;
}

void paintGrip(QPainter& painter, const View& view, const Grip& grip, bool isHot) {
    const QPointF center = toPoint(view.toPixel(grip.origin));
    const QPointF place = toPoint(view.toPixel(grip.position));
    QColor ringColor(selectedMarkerColor);
    ringColor.setAlpha(150);
    painter.setBrush(Qt::NoBrush);
    painter.setPen(QPen(ringColor, 1, Qt::DashLine));
    // Qt takes very long to dash a huge circle.
    constexpr double maxRingPixels = 3000;
    if (const double radius = QLineF(center, place).length(); grip.ringRadius > 0 && radius < maxRingPixels)
        painter.drawEllipse(center, radius, radius);

    const double dotRadius = isHot ? 6 : 5;
    painter.setPen(QPen(plateColor(), 1.5));
    painter.setBrush(QColor(isHot ? hotColor : selectedMarkerColor));
    painter.drawEllipse(place, dotRadius, dotRadius);
}

DragPtr startGripDrag(Workspace& workspace, const Grip& grip) {
    return std::make_unique<GripDrag>(workspace, grip);
}

} // namespace diorama
