namespace RotationGen
{
    using System;

    /// <summary>
    /// Gives a partial method the body that converts its first parameter to its result. Each side is described by a rotation
    /// attribute on the parameter or the return value, or else by its type.
    /// </summary>
    [AttributeUsage(AttributeTargets.Method, Inherited = false)]
    internal sealed partial class RotationConversionAttribute : Attribute
    {
    }
}
