using System;

namespace Cases.ROT1003_SinesNoFix;

class DegreesComparedWithSine
{
    /// <param name="rise">Height gained.</param>
    /// <param name="run">Distance.</param>
    /// <param name="steepest">The steepest angle, in degrees.</param>
    public static bool TooSteep(float rise, float run, float steepest) => {|ROT1003:MathF.Abs(MathF.Sin(rise / run)) > steepest|};
}

class DocumentedDegreesThroughSetterMethod
{
    float climbAngle;

    /// <param name="angle">The steepest climb, in degrees.</param>
    public void Configure(float angle) => Remember(angle);
    void Remember(float angle) => climbAngle = angle;
    public bool TooSteep(float grade) => {|ROT1003:System.MathF.Abs(System.MathF.Sin(grade)) > climbAngle|};
}
