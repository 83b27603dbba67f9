// A joint's angle from the orientations of the two links that it connects, followed through three turns and back past zero.
using Robot;

var wrist = new Joint(0, 0.6, 0.8);
var sensors = new SimulatedSensors(0, 0.6, 0.8);

Console.WriteLine("commanded  canonical    signed  followed");
foreach (double commanded in new double[] { 0, 90, 179, 181, 270, 360, 500, 640, 780, 920, 1080, 910, 740, 570, 400, 230, 60, -45, -200 })
{
    (Orientation forearm, Orientation hand) = sensors.Read(commanded);

    // The hand's orientation in the forearm's frame, which is where the joint's axis is fixed.
    Orientation relative = hand.Then(forearm.Inverse());
    Console.WriteLine($"{commanded,9:F1} {relative.ToTurn().Angle,10:F1} {wrist.Measure(relative).Angle,9:F1} {wrist.Follow(relative),9:F1}");
}

// A body's attitude from its gyroscope alone, and with the drift corrected by gravity and north.
const double Tick = 0.01;
var imu = new SimulatedImu();
var filter = new AttitudeFilter();
Orientation integrated = Orientation.Identity;

Console.WriteLine();
Console.WriteLine("Degrees from the true attitude");
Console.WriteLine("  seconds  gyroscope  corrected");
for (int tick = 1; tick <= 6000; tick++)
{
    ImuReading reading = imu.Advance(Tick);
    integrated = integrated.IntegrateBody(reading.Rate, Tick);
    filter.Update(reading, Tick);
    if (tick % 1000 == 0)
    {
        Orientation truth = imu.TrueOrientation;
        Console.WriteLine($"{tick * Tick,9:F0} {integrated.DegreesTo(truth),10:F1} {filter.Estimate.DegreesTo(truth),10:F1}");
    }
}

// An arm's flange from its joints' angles, in two makers' numbers, and the tip of a 150 mm tool on it.
double[][] postures = [[0, 0, 0, 0, 0, 0], [30, -60, 80, -110, -70, 45]];
foreach (double[] joints in postures)
{
    UrPose flange = Arm.Flange(joints);
    KukaFrame frame = flange.ToKukaFrame();
    (double x, double y, double z) = frame.TransformPoint(0, 0, 150);

    Console.WriteLine();
    Console.WriteLine($"Joints at {string.Join(", ", joints)} degrees");
    Console.WriteLine($"  {flange:F4}");
    Console.WriteLine($"  {frame:F1}");
    Console.WriteLine($"  tool tip: {x:F2}, {y:F2}, {z:F2} mm");
}
