package thermotwin.twin.internal.radiation;

/**
 * What a radiation thermometer faces: a round source within a glowing disc, and darkness beyond.
 *
 * @param rimK how much hotter the source's rim is than its centre, by the square of the radius
 */
public record Scene(
    double kelvin,
    double emissivity,
    double diameterMm,
    double rimK,
    double surroundKelvin,
    double surroundMm) {}
