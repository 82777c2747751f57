/**
 * How many of each unit make one of its quantity's first unit. A `*` marks units that take a prefix.
 * The factors are Calc's, which has some to seven digits only, and the foot-poundal for `flb`.
 */
export function unitSizes(): Record<string, Record<string, number>> {
  const metresPer = { in: 0.0254, ft: 0.3048, yd: 0.9144, mi: 1609.344, Nmi: 1852, "Pica picapt": 0.0254 / 72 };
  const powersOfLengths = (power: number, scale: number): Record<string, number> =>
    Object.fromEntries(
      Object.entries(metresPer).map(([names, metres]) => [
        power === 1 ? names : names.replace(/\w+/g, `$&${power}`),
        scale / metres ** power,
      ]),
    );
  const gallons = 1 / 3.785411784;
  const imperialGallons = 1 / 4.54609;
  const lightYears = 1 / 9.460528e15;
  return {
    mass: {
      "*g": 1,
      "*u": 6.022137e23,
      sg: 6.85220500053478e-5,
      lbm: 0.00220462291469134,
      ozm: 0.0352739718003627,
      stone: 0.000157473,
      ton: 1.102311e-6,
      grain: 15.43236,
      pweight: 0.7054792,
      hweight: 1.968413e-5,
      shweight: 2.204623e-5,
      brton: 9.842065e-7,
      cwt: 1 / 45359.237,
      "uk_cwt lcwt": 1 / 50802.34544,
      "uk_ton LTON": 1 / 1016046.9088,
    },
    length: {
      "*m": 1,
      "*ang": 1e10,
      "*parsec pc": 3.240779e-17,
      "*lightyear ly": lightYears,
      ...powersOfLengths(1, 1),
      pica: 236.220472441,
      ell: 0.8748906,
      survey_mi: 3937 / 6336000,
    },
    area: {
      "*m2": 1,
      "*ang2": 1e20,
      "*ar": 0.01,
      ...powersOfLengths(2, 1),
      pica2: 55800.1116002232,
      ly2: lightYears ** 2,
      ha: 0.0001,
      Morgen: 0.0004,
      acre: 0.0002471053815,
      uk_acre: 1 / 4046.8564224,
      us_acre: 1 / 4046.872609874252,
    },
    volume: {
      "*l L lt": 1,
      "*m3": 0.001,
      "*ang3": 1e27,
      ...powersOfLengths(3, 0.001),
      pica3: 13181.1287245,
      ly3: 1.18101081256238e-51,
      tspm: 200,
      tsp: 768 * gallons,
      tbs: 256 * gallons,
      oz: 128 * gallons,
      cup: 16 * gallons,
      "pt us_pt": 8 * gallons,
      qt: 4 * gallons,
      gal: gallons,
      barrel: gallons / 42,
      uk_pt: 8 * imperialGallons,
      uk_qt: 4 * imperialGallons,
      uk_gal: imperialGallons,
      bushel: 0.02837759,
      "regton GRT": 0.0003531467,
      MTON: 1 / 0.7079211648,
      Schooner: 1 / 0.425,
      Middy: 1 / 0.285,
      Glass: 5,
      Humpen: 2,
      Sixpack: 0.5,
    },
    time: { "*s sec": 1, "mn min": 1 / 60, hr: 1 / 3600, "d day": 1 / 86400, yr: 1 / 31557600 },
    speed: { "*m/s m/sec": 1, "*m/h m/hr": 3600, mph: 1 / 0.44704, kn: 3600 / 1852, admkn: 1 / 0.5144444 },
    force: { "*N": 1, "*dyn dy": 1e5, "*pond": 101.9716, lbf: 0.224808923655339 },
    pressure: {
      "*Pa": 1,
      "*atm at": 9.86923299998193e-6,
      "*mmHg": 0.00750061707998627,
      Torr: 0.007500638,
      psi: 0.0001450377,
    },
    energy: {
      "*J": 1,
      "*e": 1e7,
      "*c": 0.239006249473467,
      "*cal": 0.238846190642017,
      "*eV ev": 6.241457e18,
      "*Wh wh": 1 / 3600,
      "HPh hh": 3.725061111111111e-7,
      flb: 23.7304222192651,
      "BTU btu": 0.000947815067349015,
    },
    power: { "*W w": 1, "HP h": 0.001341022, PS: 0.001359622 },
    magnetism: { "*T": 1, "*ga": 10000 },
    temperature: { "*K kel": 1, "C cel": 1, "F fah": 1.8, Rank: 1.8, Reau: 0.8 },
    information: { "*bit": 1, "*byte": 0.125 },
  };
}

/** What the scales that do not start at absolute zero read there. */
export const ABSOLUTE_ZERO: Readonly<Record<string, number>> = { "C cel": -273.15, "F fah": -459.67, Reau: -218.52 };

// prettier-ignore
export const DECIMAL_PREFIXES: Readonly<Record<string, number>> = {
  Y: 24, Z: 21, E: 18, P: 15, T: 12, G: 9, M: 6, k: 3, h: 2, da: 1, e: 1,
  d: -1, c: -2, m: -3, u: -6, n: -9, p: -12, f: -15, a: -18, z: -21, y: -24,
};

// prettier-ignore
export const BINARY_PREFIXES: Readonly<Record<string, number>> = {
  ki: 10, Ki: 10, Mi: 20, Gi: 30, Ti: 40, Pi: 50, Ei: 60, Zi: 70, Yi: 80,
};
