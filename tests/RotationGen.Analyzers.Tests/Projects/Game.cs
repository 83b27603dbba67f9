// The project whose work WorkTests counts. As in a real game, most of it has nothing to do with angles.
using System;
using System.Numerics;

static class Maths
{
    public static readonly float ToRadians = MathF.PI / 180;

    public static float Lerp(float from, float to, float t) => from + ((to - from) * t);

    public static float Approach(float value, float goal, float step) => value < goal ? MathF.Min(value + step, goal) : goal;

    public static float Degrees(float cosine) => MathF.Acos(cosine) / ToRadians;

    public static Vector2 OnCircle(float angle, float radius) => new Vector2(MathF.Cos(angle), MathF.Sin(angle)) * radius;

    public static Quaternion About(Vector3 axis, float angle) => Quaternion.CreateFromAxisAngle(axis, angle);
}

struct Box
{
    public float Left, Top, Width, Height;

    public Box(float left, float top, float width, float height) => (Left, Top, Width, Height) = (left, top, width, height);

    public float Right => Left + Width;

    public float Bottom => Top + Height;

    public bool Contains(Vector2 point) => point.X >= Left && point.X < Right && point.Y >= Top && point.Y < Bottom;

    public Box Inflated(float margin) => new Box(Left - margin, Top - margin, Width + (2 * margin), Height + (2 * margin));
}

class Widget
{
    public Box Bounds;
    public float Padding = 10, Opacity = 1;

    public void Place(float x, float y) => Bounds = new Box(x, y, 120, 30).Inflated(Padding);

    public void Fade(float seconds) => Opacity = Maths.Approach(Opacity, 0, seconds / 20);

    public bool IsHit(Vector2 pointer) => Bounds.Inflated(15).Contains(pointer);
}

class Menu
{
    readonly Widget[] rows = new Widget[12];
    float scroll;

    public void Layout()
    {
        var y = 45 - scroll;
        foreach (var row in rows)
        {
            row.Place(20, y);
            y += row.Bounds.Height + 10;
        }
    }

    public void Scroll(float by) => scroll = Maths.Lerp(scroll, Math.Clamp(scroll + by, 0, 300), 0.25f);
}

class Boat
{
    public Vector2 Position;
    public float Course, Speed = 12, Health = 100;

    public void Damage(float amount) => Health = MathF.Max(Health - amount, 0);

    public void Throttle(float goal) => Speed = Maths.Approach(Speed, goal, 0.5f);
}

class Pilot
{
    public void Steer(Boat boat, Vector2 way) => boat.Course = MathF.Atan2(way.Y, way.X) / Maths.ToRadians;

    public void Dock(Boat boat) => boat.Throttle(boat.Health > 50 ? 30 : 10);
}

class Chart
{
    public float Northing(Boat boat) => boat.Speed * MathF.Cos(boat.Course);

    public Vector2 Buoy(int index) => Maths.OnCircle(index * MathF.Tau / 8, 250);
}

class Turret
{
    /// <summary>In degrees.</summary>
    public float Limit = 60;
    float yaw;

    public void Turn(float step) => yaw = Math.Clamp(yaw + step, -Limit, Limit);

    public Quaternion Mount => Maths.About(Vector3.UnitY, yaw * Maths.ToRadians);

    public Quaternion Barrel(Vector3 from, Vector3 to) => Maths.About(to - from, 1);

    public float Between(Vector3 a, Vector3 b) => Maths.Degrees(Vector3.Dot(a, b));
}
