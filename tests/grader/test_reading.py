"""What students type, and how it is read."""

import pytest

from grader.quantity import compare
from grader.reading import read_quantity, read_value
from grader.units import parse_unit
from tests.grader.rows import rows

NUMBERS = r"""
1250 N | 1250N ;; +1250 N ;; 1250. N ;; 1250.0 N ;; 01250 N ;; 1,250 N ;; 1 250 N ;; 1'250 N ;; １２５０ N ;; १२५० N
1250 N | 1.25e3 N ;; 1.25E3 N ;; 1.25E+03 N ;; 1.25 e3 N ;; 1,25e3 N ;; .125e4 N ;; 1.e3*1.25 N ;; 12500e-1 N
1250 N | 1.25x10^3 N ;; 1.25 X 10^3N ;; 1.25×10³ N ;; 1.25*10**3 N ;; 1.25·10^3 N ;; 1.25 10^3 N ;; 1,25.10^3 N
1250 N | 1.25*10^(3) N ;; 1.25 x 10 ^ +3 N ;; 12500×10⁻¹ N ;; 12500*10^(-1) N ;; 1.25(10^3) N ;; 1.25(10)^3 N
1250 N | 2500/2 N ;; (2500/2) N ;; 2500 ÷ 2 N ;; 25*50 N ;; 1.25 thousand N ;; 1250*N ;; (1250 N) ;; 1250 [N]
1234567.5 N | 1,234,567.5 N ;; 12,34,567.5 N ;; 1.234.567,5 N ;; 1 234 567,5 N ;; 1'234'567.5 N ;; 12 34 567.5 N
2e5 MPa | 2E5 MPa ;; 2 lakh N/mm2 ;; 2,00,000 N/mm2 ;; 2.10^5 MPa ;; 0.2 million MPa ;; 200.000,0 MPa
0.0004257 | 0.000 425 7 ;; 0,0004257 ;; 4.257*10^-4 ;; 4.257×10^−4 ;; 4.257E-04 ;; 425.7/10^6
0.001 | 10^-3 ;; 10⁻³ ;; 0,001 ;; 1/1000 ;; 1 ‰ ;; 1 mm/m ;; 1 millistrain
2.5 m | 2½ m ;; 2 ½ m ;; 2 1/2 m ;; 2-1/2 m ;; 5/2 m ;; 2,5 m ;; 2,50 m ;; 2.5*10^0 m
17.3205 kN | 10√3 kN ;; 10 √3 kN ;; 10√(3) kN ;; 10sqrt(3) kN ;; 10 root 3 kN ;; 30/√3 kN ;; √300 kN ;; 10*3^0.5 kN
17.3205 kN | 10*3^(1/2) kN ;; 60/2√3 kN ;; 20/2 √3 kN
78.5398 mm^2 | 25π mm2 ;; 25 pi mm2 ;; 25*PI mm2 ;; π*5^2 mm2 ;; π(10)²/4 mm² ;; 100π/4 mm^2 ;; pi/4*100 mm^2
-7.5 kN | -7.5 kN ;; −7.5 kN ;; – 7.5 kN ;; (-7.5) kN ;; (-)7.5 kN ;; minus 7.5 kN ;; 7.5 kN (-ve) ;; -7 1/2 kN
0 kN | 0 ;; -0 kN ;; 0.00 ;; zero ;; Nil ;; 0 N
"""

UNITS = r"""
80 MPa | 80 N/mm^2 ;; 80 N/mm**2 ;; 80 N/mm^(2) ;; 80 N/MM2 ;; 80 n/mm2 ;; 80 Nmm-2 ;; 80 N·mm⁻² ;; 80 N/(mm^2)
80 MPa | 80 N per sq. mm ;; 80 N/sq.mm ;; 80 N/sqmm ;; 80 N/mm sq ;; 80 N/mm square ;; 80 N/mm 2 ;; 80 N/mm/mm
80 MPa | 80 newtons per square millimetre ;; 80 Newton per millimeter squared ;; 80 N/㎟ ;; 80 ㎫ ;; 8 kN/cm2
80 MPa | 80 MPA ;; 80 M Pa ;; 80 mega pascal ;; 80 Mega-Pascals ;; 80 mega Pa ;; 8 daN/mm2 ;; 80 MNm^-2 ;; 800 bars
80 MPa | 815.77 kg/cm2 ;; 815.77 Kg/sq cm ;; 815.77 ksc ;; 8157.7 t/m2 ;; 11.603 ksi ;; 11603 p.s.i. ;; 11603 lb/in2
80 MPa | 11603 lbs/sq in ;; 11603 pounds per square inch ;; 11.603 kips/in² ;; 11.603 KSI ;; 0.08 Gpa ;; 80 MJ/cu m
49.033 kN | 5 tonnes ;; 5 t ;; 5 T ;; 5 tf ;; 5 MT ;; 5000 kg ;; 5000 Kgs ;; 5000 kg-f ;; 5000 kg wt ;; 5000 kg(f)
49.033 kN | 11.023 kips ;; 11.023 k ;; 11.023 K ;; 11023 lbs. ;; 11023 lb_f ;; 11023 pound-force ;; 5.5116 short tons
49.033 kN | 49.033 KN ;; 49.033 kn ;; 49.033 Kn ;; 49.033 k N ;; 49.033 kilo newtons ;; 0.049033 mn ;; 49.033 kNs
40 kN*m | 40 kilonewton metres ;; 40 kilo newton meter ;; 40 KN.M ;; 40 kN - m
40 kN*m | 40 kN x m ;; 40 kN⋅m ;; 40 Knm ;; 40 kJ
40 kN*m | 40000 nm ;; 40000 NM ;; 40000 newton-metres ;; 40 MNmm ;; 40 m kN ;; 4.0789 t-m ;; 4078.9 kgm ;; 4078.9 kgf.m
40 kN*m | 29502 ft-lb ;; 29502 ft.lbs ;; 29502 ftlb
40 kN*m | 29502 foot-pounds ;; 354030 in-lb ;; 354030 in.-lb. ;; 354030 in lb
40 kN*m | 29.502 k-ft ;; 29.502 kipft ;; 354.03 kip·in ;; 354.03 in-kips ;; 354030 lb in ;; 354030 IN LB
68 in^4 | 68 in.^4 ;; 68 in.⁴ ;; 68 in.4 ;; 68 in. ^ 4 ;; 68 inches to the fourth ;; 2830.4 cm to the power 4
49.033 kN | 5 mt
5 mt | 5000 kg
5 m | 5 mt
12 ksi | 12000 lb/in.^2 ;; 12 kips/in.² ;; 12000 lbf/in.2 ;; 12000 #/in^2 ;; 12k psi ;; 12000 psig
30 kip*ft | 30000 ft-# ;; 360000 #-in ;; 360 k-in.
600 kN*m^3 | 600 kNm3 ;; 600 kN·m³ ;; 6e+02 kN*m^3 ;; 6e14 Nmm^3 ;; 600 kN-m^3
12 kN/m | 12 kNm^-1 ;; 12 kN m-1 ;; 12 kN per metre ;; 12 kN/m run ;; 822.26 plf ;; 0.82226 k/ft ;; 68.522 lb/in
1.6764 m | 5'6" ;; 5' 6'' ;; 5′-6″ ;; 5 ft 6 in ;; 5 feet 6 inches ;; 66" ;; 66 in. ;; 5.5' ;; 5’6” ;; 167.64 cms
1.6891 m | 5'6 1/2" ;; 5 ft 6.5 in ;; 5' 6½" ;; 1689.1 MM ;; 1.6891 M ;; 1.6891 mtrs ;; 1689100 um ;; 1689100 microns
2000 cm^3 | 2000 cc ;; 2 litres ;; 2 L ;; 2 l ;; 2000 ml
2000 cm^3 | 0.002 cu m ;; 0.002 cu.m ;; 0.002 cum ;; 2e6 cubic mm ;; 2 dm3
7850 kg/m^3 | 7850 kgm-3 ;; 7.85 g/cc ;; 7.85 t/m3
7850 kg/m^3 | 490.06 lb/ft^3 ;; 490.06 lbm/ft³ ;; 15.232 slugs/ft3 ;; 7.85 Mg/m3
77 kN/m^3 | 7851.8 kg/m3 ;; 490.17 pcf ;; 490.17 lb/ft3
3 m/s | 3 ms-1 ;; 3 m s⁻¹ ;; 3 m/sec ;; 10.8 km/hr ;; 10.8 kmph ;; 9.8425 ft/s ;; 3 metres per second
15 kW | 20.115 hp ;; 20.115 H.P. ;; 20.115 horse power ;; 20.394 PS ;; 15 kw ;; 15 kJ/s ;; 15 kNm/s ;; 11063 ft-lb/s
300 rpm | 300 RPM ;; 5 rps ;; 5 Hz ;; 5 hz ;; 5 rev/s ;; 31.416 rad/sec ;; 10π rad s^-1 ;; 31.416 rads-1 ;; 300 r/min
300 rpm | 300 revolutions per minute ;; 300 revs/min ;; 1800 °/s ;; 5 cycles per second
30.5 deg | 30.5° ;; 30.5º ;; 30.5˚ ;; 30.5⁰ ;; 30.5^o ;; 30.5 degrees ;; 30.5 Deg. ;; 30°30' ;; 30° 30′ ;; 0.53233 rads
30.5125 deg | 30°30'45" ;; 30 deg 30 min 45 sec ;; 1830.75' ;; 0.53254 radians
-0.5 deg | -0°30'
900 deg | 2.5 turns ;; 2.5 rev ;; 5π rad
0.02 rad/m | 1.1459 °/m ;; 1.1459 deg per metre ;; 2e-5 rad/mm
0.02 1/m | 0.02 /m ;; 0.02 1/m ;; 0.02 m^-1 ;; 0.02 per m ;; 0.02 rad/m ;; 0.02 (1/m) ;; 2e-5/mm
0.0006 | 600 µm/m ;; 600 μ m/m ;; 0.0006 mm/mm ;; 600 µε ;; 600 ue ;; 600µ ;; 600 micro strain ;; 600 micro-strains
0.0006 | 0.0006 rad ;; 600 µrad ;; 0.06% ;; 0.06 per cent ;; 0.0006 in/in ;; 600 µin/in ;; 0.0006 (no unit) ;; 600 ppm
600 microstrain | 0.0006 ;; 600 microstrain ;; 0.06 percent
2.5 | 2.5 turns ;; 2.5 coils ;; 2.5 times ;; 250 %
40 K | 40°C ;; 40 ℃ ;; 40 C ;; 40 c ;; 40 degC ;; 40 deg. C ;; 40 degrees Celsius ;; 40 oC ;; 40 C° ;; 40 ° c ;; 40⁰C
40 K | 40 k ;; 40 kelvin ;; 40 °K ;; 72 F ;; 72 deg F ;; 72 delta_degF ;; 40 (°C) ;; 40 °C rise ;; 40 centigrade
18e-6 1/K | 18e-6/K ;; 18e-6 1/K ;; 18×10⁻⁶ K⁻¹ ;; 18e-6 per °C ;; 1e-5 1/degF ;; 18 µm/m/°C ;; 18 ppm/K ;; 18e-6 °C^-1
18e-6 1/K | 0.000 018 1/K ;; 18e-6 m/(m·K) ;; 18 x 10^-6 per degree C
"""

WRAPPINGS = r"""
80 MPa | σ = 80 MPa ;; sigma_1=80MPa ;; σ₁ ≈ 80 MPa ;; ans: 80 MPa ;; Ans:- 80 MPa ;; Ans. 80 MPa ;; approx 80 MPa
80 MPa | ~80 MPa ;; about 80 MPa ;; The stress is 80 MPa. ;; 80 MPa (approx.) ;; 80 MPa (3 s.f.) ;; 80 MPa (max)
80 MPa | P/A = 8000/100 = 80 MPa ;; 80 N/mm2 = 80 MPa ;; = 80 MPa
80 MPa | ∴ σ = 80 MPa ;; 80 MPa in the steel ;; 80 MPa in AB
80 MPa | $80\,\mathrm{MPa}$ ;; \(80\ \text{N/mm}^2\)
80 MPa | 80\,\frac{N}{mm^2} ;; 8\times10^{7}\;\mathrm{Pa} ;; \boxed{80~MPa}
80 MPa | \sigma_{max} = 80 \text{ MPa} ;; \frac{160}{2} MPa
80 MPa | 8{,}0\cdot 10^1 MPa ;; \SI{80}{\mega\pascal} ;; 80 N/mm^{2}
80 MPa | 80\,\mathrm{N\,mm^{-2}} ;; 80\ \frac{\text{N}}{\text{mm}^2} ;; $$\approx 80 \, {\rm MPa}$$ ;; 80 (N/mm²)
80 MPa | stress 80 MPa ;; (b) 80 MPa ;; 80 MPa (shear) ;; 80 N\mm2 ;; 80 Ν/mm2
80 MPa | 80 MPa (hoop) ;; hoop stress 80 MPa ;; 80 MPa (bottom fibre) ;; 80 MPa (steel) ;; 80 MPa (tensile in nature)
12 | 12 (rounded up) ;; 12 springs ;; 12 (safe)
2.2 m | 2.2 mts ;; 2.2 m away from A ;; 2.2 m from C ;; 2.2 m to the left of support C
0.25 | 1:4 ;; 1 in 4 ;; 0.25 [-] ;; 0.25 active turns ;; 0.25 rev
50.8 mm | 2 in diameter ;; 50.8 mm in diameter ;; 2 in. long ;; 2 in from A ;; 50.8 mm deflection
6.6667 kN | 6\frac{2}{3} kN ;; \dfrac{20}{3}\,\text{kN} ;; \frac{20}{\sqrt{9}} kN ;; 20/\sqrt[3]{27} kN
30 deg | 30^\circ ;; 30^{\circ} ;; $\frac{\pi}{6}$ rad
30 deg | \theta = 30\degree ;; 30° to the horizontal ;; 30° with x-axis
40 K | 40^\circ C ;; 40\,^{\circ}\mathrm{C} ;; ΔT = 40 °C
0.0006 | 600\,\mu\varepsilon ;; 0.06\% ;; 600 \mu m/m ;; ε = 6e-4
2.2 m | x = 2.2 m from A ;; 2.2 m from the left end ;; 2.2 m (from left support) ;; 2.2 m to the right of B ;; at 2.2 m
2.2 m | 2.2 m above the base ;; at x = 2.2 m ;; d ≥ 2.2 m ;; 2.2 m long ;; 2.2 m dia ;; ø2.2 m ;; 2.2 m, from A
80 MPa | Ans- 80 MPa ;; Ans.- 80 MPa ;; stress- 80 MPa ;; ca. 80 MPa ;; 80 MPa? ;; 80 МПа ;; 80 Н/мм² ;; 8ᴇ7 Pa
-80 MPa | Ans -80 MPa ;; Ans- -80 MPa ;; Ans: - 80 MPa ;; s=-80 MPa ;; -(80 MPa) ;; ー80 MPa ;; ⁻80 MPa ;; -8×₁₀7 Pa
80.5 MPa | 80·5 MPa ;; 8·05 x 10^7 Pa ;; 80.5 MPa (11.7 ksi) ;; 80.5 MPa or 80500 kPa ;; 80.5 MPa, i.e. 80.5 N/mm2
78.4 mm | 78.4 mm say 80 mm ;; 78.4, say 80 mm ;; d = 78.4 mm (use 80 mm) ;; 78.4 mm, so adopt 8 cm
4.7 | 4.7x ;; 4.7 × ;; 4.7 (470 %)
2000 N/m | 2000 kg s^-2 ;; 2000 kgs-2 ;; 2 kN/m
14.594 kg | 1 lb s^2/ft ;; 1 lb-s²/ft ;; 14.594 newton s^2/m
157 rad/s | 157 1/s ;; 157 s^-1 ;; 1499.2 1/min
1450 rpm | 1450 1/min ;; 1450 min⁻¹ ;; 1450 U/min ;; 1450 tr/min ;; 1450 об/мин
6000 lbf | 3 tons ;; 3 short tons ;; 2.7216 metric tons ;; 2.7216 tonnes
29.42 kN | 3 tons
40 kN*m | 40 kNm at x = 2 m ;; M at 2 m from A = 40 kNm ;; 40 kNm @ midspan ;; 40 kNm about A ;; M(2) = 40 kNm
"""

REFUSED = r"""
80 MPa | missing-unit | 80 ;; σ = 80 ;; 8e7 ;; 80 (T)
30 deg | missing-unit | 30 ;; 0.5236
300 rpm | missing-unit | 31.4 1/s ;; 31.4 s^-1
4 percent | missing-unit | 4
80 MPa | unknown-unit | 80 MPq ;; 80 apples ;; 80 N/mmq2
80 MPa | ambiguous | 10-3 MPa ;; 8x10-3 MPa ;; 8 x 107 Pa ;; 8x10e7 Pa ;; 8·10 MPa ;; 2·4·10 MPa ;; 78 4/2 MPa
80 MPa | ambiguous | Ans-80 MPa ;; Ans - 80 MPa ;; stress:-80 MPa ;; s1:-80 MPa ;; (b)-80 MPa ;; Answer — 80 MPa
4.7 | several-values | [4,7] ;; (4,7) ;; n = [4,7] ;; [4, 7]
80 MPa | several-values | 80 MPa (13 ksi) ;; 80 MPa or 80.5 MPa ;; 80 MPa (80 kN) ;; 80 MPa (-80000 kPa)
80 mm | several-values | 40 mm say 80 mm
8 | several-values | 7.3 say 8
40 K | ambiguous | 40° ;; 40 degrees
2 m | ambiguous | 5'14"
80 MPa | several-values | 80 or 90 MPa ;; 70-90 MPa ;; 70 + 10 MPa
80 MPa | several-values | (70+10) MPa ;; 80 ± 1 MPa ;; 80 MPa, 90 MPa ;; 80 90 MPa
80 MPa | several-values | 80 MPa; 90 MPa ;; s = 90 MPa or s = 80 MPa ;; s1 = 90 MPa, s2 = 80 MPa ;; 70 <= s <= 80 MPa
80 MPa | several-values | 80 MPa (90 MPa) ;; 80 MPa at A and 90 MPa at B ;; 80 to 90 MPa ;; 80 MPa at A, 90 MPa at B
80 MPa | unreadable | MPa ;; inf Pa ;; 8.0.0 MPa ;; 1,23,4 MPa
80 MPa | unreadable | 80 N/ ;; 80 N//mm2 ;; (80 MPa ;; >80 MPa ;; not 80 MPa
80 MPa | unreadable | --80 MPa ;; ±80 MPa ;; 80^ MPa ;; \frac{80}{
80 MPa | unreadable | s = ;; <script>80</script> ;; 80 MPa?!# ;; s != 80 MPa
30 deg | unreadable | 30°8
80 MPa | out-of-range | 1e400 Pa ;; 1e-400 Pa ;; 9**9**9 Pa ;; 10^999 Pa ;; 5/0 Pa ;; √(-4) Pa ;; 0^-1 Pa ;; 1 m^77
"""

SENSES = r"""
tension | 5 kN | 5 kN (T) ;; 5 kN T ;; 5kN(t) ;; 5 kN tension
tension | 5 kN | 5 kN, tensile ;; tensile 5 kN ;; 5 kN in tension ;; +5 kN (T)
tension | -5 kN | 5 kN (C) ;; 5 kN C ;; 5 kN [C] ;; -5 kN (C) ;; 5 kN (comp.) ;; Compression: 5 kN ;; 5 kN COMPRESSIVE
tension | -5 kN | compressive force = 5 kN ;; (C) 5 kN ;; 5 kN (strut)
tension | -5 kN | 5 kN (C) in AB ;; tension = -5 kN ;; 5 kN - compression
tension | -2 mm | 2 mm shortening ;; 2 mm (decrease) ;; decrease of 2 mm ;; shortens by 2 mm ;; 2 mm decrease in length
tension | 2 mm | 2 mm elongation ;; extension = 2 mm ;; 2 mm (increase)
tension | -0.001 | 0.001 (C) ;; 0.001 compressive ;; 0.1 % C
tension | 5 kN | force:-5 kN (tensile) ;; Ans - 5 kN (T) ;; 5 kN along C
tension | -5 kN | Ans-5 kN (C) ;; 5 kN (5000 N) compressive
tension | 5 kN | 5 kN at C ;; 5 kN (T) at C ;; 5 kN at joint C ;; 5 kN @ C
tension | 5 kN | (c) 5 kN ;; 5 kN at (C) ;; 5 kN at the free end C ;; 5 kN in rod C ;; 5 kN near C ;; 5 kN in the strut
tension | 5 kN | smaller force = 5 kN ;; force due to the temperature drop = 5 kN ;; 5 kN at the reduced section
tension | -5 kN | (c) 5 kN (C) ;; 5 kN in the longer bar (C) ;; force due to heating (compressive) = 5 kN
sagging | 9 kN*m | M(H) = 9 kNm ;; 9 kNm at (H) ;; 9 kNm under the load ;; 9 kNm under C ;; 9 kNm just left of C
tension | -5 kN | 5 kN at C (C) ;; 5 kN at B, C ;; 5 kN under compression ;; -5 kN at T
tension | -2 mm | 2 mm smaller ;; 2 mm (contracted) ;; 2 mm shortened ;; 2 mm (decreasing)
tension | 2 mm | 2 mm larger ;; 2 mm stretched ;; 2 mm (growth)
down | 3 mm | 3 mm downwards at C
winding | 2 deg | 2° (winding up) ;; winds up by 2 deg
winding | -2 deg | 2° unwinding ;; -2° (unwinds)
sagging | 9 kN*m | 9 kNm (S) ;; 9 kNm about C
sagging | -9 kN*m | 9 kNm (H) ;; 9 kNm hogging ;; hogging 9 kNm
sagging | -9 kN*m | 9 kNm at B (hogging) ;; 9 kNm (hogging) at B ;; Hogging moment = 9 kNm
up | 5 kN | 5 kN ↑ ;; ↑5 kN ;; 5kN↑ ;; 5 kN (upwards) ;; 5 kN acting vertically upward ;; 5 kN \uparrow ;; 5 kN ⬆️
up | -5 kN | 5 kN ↓ ;; 5 kN down ;; 5 kN in the downward direction ;; -5 kN (↓)
down | 3 mm | 3 mm below the axis ;; 3 mm downwards at the left end ;; 3 mm left of B
right | -5 kN | 5 kN to the left ;; 5 kN ← ;; 5 kN <- ;; 5 kN leftward ;; 5 kN towards left ;; 5 kN \leftarrow
right | -5 kN | 5 kN at A to the left ;; 5 kN at the right end, leftward
right | 5 kN | left force = 5 kN ;; 5 kN in the left bar
right | 5 kN | 5 kN → ;; 5 kN -> ;; left reaction = 5 kN ;; 5 kN at the left support
tension | 50.8 mm | 2 in extension ;; 50.8 mm in extension
tension | -0.001 | 0.001 in compression
clockwise | -50 lb*in | 50 lb in anticlockwise ;; 50 lb-in in the anticlockwise sense ;; 50 lb in in ccw direction
clockwise | 2 deg | 2° CW ;; 2 deg clockwise ;; 2°↻ ;; 2° (c.w.) ;; 2 deg clock wise
clockwise | -2 deg | 2° ccw ;; 2° ACW ;; 2° anti-clockwise ;; 2° counterclockwise ;; 2° anti clockwise from the x axis
"""


@pytest.mark.parametrize(("expected", "typed"), rows(NUMBERS + UNITS + WRAPPINGS))
def test_is_read_as_the_same_quantity(expected, typed):
    verdict = compare(expected, typed, tolerance=1e-4)
    assert verdict.status == "correct", verdict


@pytest.mark.parametrize(("expected", "reason", "typed"), rows(REFUSED))
def test_is_sent_back_to_be_mended(expected, reason, typed):
    verdict = compare(expected, typed)
    assert (verdict.status, verdict.reason) == ("invalid", reason), verdict


@pytest.mark.parametrize(("positive", "expected", "typed"), rows(SENSES))
def test_sense_words_set_the_sign(positive, expected, typed):
    verdict = compare(expected, typed, positive=positive)
    assert verdict.status == "correct", verdict


@pytest.mark.parametrize(
    ("positive", "reason", "typed"),
    rows("""
    up | sense-conflict | -5 kN upward ;; 5 kN up down
    up | sense-unsuited | 5 kN clockwise ;; 5 kN (T) ;; 5 kN to the left
    none | sense-unsuited | 5 kN downward ;; 5 kN compressive
    none | correct | 5 kN tensile ;; 5 kN (+ve)
    none | wrong-sign | -5 kN compressive
    """),
)
def test_sense_words_that_do_not_fit(positive, reason, typed):
    assert compare("5 kN", typed, positive=None if positive == "none" else positive).reason == reason


@pytest.mark.parametrize("typed", ["-5 kN", "5 kN (C)", "-5 kN tension", "5 kN clockwise", "±5 kN", "+/-5 kN"])
def test_a_magnitude_ignores_sign_and_sense(typed):
    assert compare("5 kN", typed, magnitude=True).status == "correct"


@pytest.mark.parametrize("space", ["\u00a0", "\u2009", "\u202f", "\t", "\u200b "])
def test_any_space_is_a_space(space):
    assert compare("12.5 kN*m", f"12{space}500{space}N{space}m\n").status == "correct"


@pytest.mark.parametrize(
    ("mark", "number", "typed"),
    rows("""
    . | 1500 | 1,500 ;; 1.500,0 ;; 1 500
    . | 1.5 | 1.500 ;; 1,5 ;; 1,5000
    , | 1500 | 1.500 ;; 1,500.0
    , | 1.5 | 1,500 ;; 1.5 ;; 1.50
    , | 0.125 | 0.125 ;; 0,125 ;; .125
    . | 1234.567 | 1234,567 ;; 1 234,567
    , | 1500000 | 1,500,000 ;; 1.500.000
    """),
)
def test_the_decimal_mark_settles_only_what_is_in_doubt(mark, number, typed):
    assert read_quantity(typed, parse_unit(""), mark).number == float(number)


@pytest.mark.parametrize(
    ("unit", "read_as", "typed"),
    rows("""
    MPa | 5 mPa | 5 mPa
    kN | 5 mN | 5 mN
    kN*m | 5 MN | 5 MN
    kN*m | 5 km | 5 km
    mm^2 | 5 mm | 5 mm
    mm | 5 nm | 5 nm
    kg | 5 kg | 5 kg
    kN | 5 kgf | 5 kg
    """),
)
def test_a_unit_spelled_right_is_not_bent_to_fit(unit, read_as, typed):
    assert read_quantity(typed, parse_unit(unit)).text == read_as


@pytest.mark.parametrize(
    ("unit", "si", "text"),
    rows("""
    GPa | 2e11 | 2e5 N/mm^2
    1/K | 12e-6 | 12e-6 1/K
    degC | 283.15 | 10 degC ;; 50 °F ;; 283.15 K
    K | 10 | 10 degC ;; 18 °F
    percent | 0.04 | 4 percent ;; 0.04
    kN | 0 | 0
    """),
)
def test_pinned_values(unit, si, text):
    assert read_value(text, parse_unit(unit)) == pytest.approx(float(si))


@pytest.mark.parametrize(("text", "message"), [("20", "needs a unit"), ("20 m", "is a length, but a force")])
def test_a_pinned_value_must_be_of_the_right_kind(text, message):
    with pytest.raises(ValueError, match=message):
        read_value(text, parse_unit("kN"))


@pytest.mark.parametrize("typed", ["1" * 201, "(" * 50 + "1" + ")" * 50 + " N", "√" * 50 + "2 N", "{" * 90, "ﷺ" * 100])
def test_long_or_deep_text_is_refused(typed):
    assert compare("1 N", typed).reason == "too-long"
