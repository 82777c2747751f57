/**
 * The conventions of every locale that Calc knows, one a line. The columns are: tag; the decimal, group, date, time and
 * weekday separators; currency symbol and code; the patterns in which a date may be typed; the standard date, time, date-time,
 * currency and percent formats, in English codes (¤ is the symbol, n is #,##0.00); true and false; AM and PM; the first
 * weekday (0 is Monday) with the fewest days of a first week.
 */
export const CONVENTIONS_TABLE = `
en-US|.|,|/|:|, |$|USD|M/D/Y;M/D|MM/DD/YY|HH:MM:SS AM/PM|MM/DD/YY HH:MM AM/PM|¤n|0.00%|TRUE|FALSE|AM|PM|61
en-AU|||||||AUD|D/M/Y;D/M|DD/MM/YY|HH:MM:SS|DD/MM/YY HH:MM
en-BW||||| |P|BWP|D/M/Y;D/M;D-M|DD/MM/YY|HH:MM:SS|DD/MM/YY HH:MM|||||||04
en-BZ||||||BZ$|BZD|||||||||||01
en-CA|||-||||CAD|Y-M-D;M-D;M/D/Y;M/D|YYYY-MM-DD|HH:MM:SS|YYYY-MM-DD HH:MM|||||||64
en-DK|,|.|-|| |kr.|DKK|Y-M-D;M-D|YYYY-MM-DD|HH:MM:SS|YYYY-MM-DD"T"HH:MM|||||||04
en-GB||||| |£|GBP|D/M/Y;D/M;D-M|DD/MM/YY|HH:MM:SS|DD/MM/YY HH:MM|||||||04
en-GH||||||GH₵|GHS|Y/M/D;M/D|YY/MM/DD|HH:MM:SS|YY/MM/DD HH:MM|||||a.m.|p.m.
en-GM||||| |D|GMD|D/M/Y;D/M;D-M|DD/MM/YY|HH:MM:SS|DD/MM/YY HH:MM|||||||04
en-HK||||| |HK$|HKD|D/M/Y;D/M;D-M|DD/MM/YY|HH:MM:SS|DD/MM/YY HH:MM
en-IE||||| |€|EUR|D/M/Y;D/M;D-M|DD/MM/YY|HH:MM:SS|DD/MM/YY HH:MM|||||a.m.|p.m.
en-IL||||||\u200e₪|ILS|D/M/Y;D/M|DD/MM/YY|HH:MM:SS|DD/MM/YY HH:MM|¤ n;¤ -n
en-IN||||| |₹|INR|D/M/Y;D/M;D-M|DD/MM/YY|HH:MM:SS|DD/MM/YY HH:MM|||||||01
en-JM||||||J$|JMD|D/M/Y;D/M|DD/MM/YY|HH:MM:SS|DD/MM/YY HH:MM
en-KE||||| |KSh|KES|D/M/Y;D/M;D-M|DD/MM/YY|HH:MM:SS|DD/MM/YY HH:MM|||||||04
en-LK||||| |Rs|LKR|D/M/Y;D/M;D-M|DD/MM/YY|HH:MM:SS|DD/MM/YY HH:MM|||||||04
en-MU||||| |₨|MUR|D/M/Y;D/M;D-M|DD/MM/YY|HH:MM:SS|DD/MM/YY HH:MM|||||||04
en-MW||||| |MK|MWK|D/M/Y;D/M;D-M|DD/MM/YY|HH:MM:SS|DD/MM/YY HH:MM|||||||04
en-MY||||| |RM|MYR|D/M/Y;D/M;D-M|DD/MM/YY|HH:MM:SS|DD/MM/YY HH:MM|||||||04
en-NA||||| ||NAD|Y/M/D;M/D|YY/MM/DD|HH:MM:SS|YY/MM/DD HH:MM|¤ n;¤-n
en-NG||||| |₦|NGN|D/M/Y;D/M;D-M|DD/MM/YY|HH:MM:SS|DD/MM/YY HH:MM|||||||04
en-NZ|||||||NZD|D/M/Y;D/M|DD/MM/YY|HH:MM:SS|DD/MM/YY HH:MM
en-PH|||-|||Php|PHP
en-TT||||||TT$|TTD
en-ZA||||| |R|ZAR|Y-M-D;Y/M/D;M-D;M/D|YYYY-MM-DD|HH:MM:SS|YYYY-MM-DD HH:MM:SS|¤ n;¤-n
en-ZM||||| |K|ZMW|D/M/Y;D/M;D-M|DD/MM/YY|HH:MM:SS|DD/MM/YY HH:MM|||||||04
en-ZW||||| |Z$|ZWD
af-NA||||| ||NAD|Y/M/D;M/D|YY/MM/DD|HH:MM:SS|YY/MM/DD HH:MM|¤ n;¤-n||WAAR|VALS
af-ZA||||||R|ZAR|Y-M-D;Y/M/D;M-D;M/D|YYYY-MM-DD||YYYY-MM-DD HH:MM:SS
ak-GH||||||GH₵|GHS||||MM/DD/YY HH:MM|n ¤||YIW|DAABI|AN|EW|01
am-ET||||| |ETB|ETB|D/M/Y;D/M;D-M|DD/MM/YY|HH:MM:SS|DD/MM/YY HH:MM|||አውነት|ሔሰት|ጡዋት|ከሰዓት
an-ES|,|.||||€|EUR|D/M/Y;D/M|DD/MM/YY||DD/MM/YY HH:MM|n ¤||VERDADERO|FALSO|a.\u00a0m.|p.\u00a0m.|01
ar-EG|٫|٬|||، |ج.م.\u200f|EGP|D/M/Y;D/M|[~hijri]YYYY/MM/D|HH:MM:SS|[~hijri]AM/PMHH:MM YYYY/MM/D|¤ n;¤ n-||صح|خطأ|ص|م|51
ar-AE||||||د.إ\u200f|AED
ar-BH||||||د.ب.\u200f|BHD
ar-DZ||\u00a0||||د.ج.\u200f|DZD
ar-IQ||||||د.ع.\u200f|IQD
ar-JO||||||د.أ.\u200f|JOD
ar-KW||||||د.ك\u200f|KWD
ar-LB||||||ل.ل.\u200f|LBP
ar-LY||||||د.ل.\u200f|LYD
ar-MA||||||د.م.\u200f|MAD
ar-OM|.|,||||ر.ع|OMR||DD/MM/YY|HH:MM:SS AM/PM|DD/MM/YY HH:MM|¤n;-n ¤||صحيح|خاطئ
ar-QA||||||ر.ق.\u200f|QAR
ar-SA||||||ر.س.\u200f|SAR
ar-SY||||||ل.س.\u200f|SYP
ar-TN||||||د.ت.\u200f|TND|||||¤ n0;¤ n0-
ar-YE||||||ر.ي.\u200f|YER
ast-ES|,|.||||€|EUR|D/M/Y;D/M|DD/MM/YY||DD/MM/YY HH:MM|n¤||BRAERO|FALSO|||01
axk-CG|,|.||||CFA|XAF|D/M/Y;D/M|DD/MM/YY||DD/MM/YY HH:MM|¤ n;¤-n||VRAI|FAUX|||07
az-AZ|,|\u00a0|.|| |man.|AZN|D.M.Y;D.M|DD.MM.YY|HH:MM:SS|DD.MM.YY HH:MM|n¤||DÜZ|YANLIŞ|||01
be-BY|,|\u00a0|.|| |Br|BYN|D.M.Y;D/M/;D.M.|DD.MM.YY|HH:MM:SS|DD.MM.YY HH:MM|n¤||САПРАЎДНА|НЕСАПРАЎДНА|||01
beq-CG|,|.||||CFA|XAF|D/M/Y;D/M|DD/MM/YY||DD/MM/YY HH:MM|¤ n;¤-n||VRAI|FAUX|||07
bg-BG|,|\u00a0|.|||€|EUR|D.M.Y;D.M.Y\u00a0г.;D.M.Y г.;D.M.Y\u00a0Г.;D.M.Y Г.;D.M.|D.MM.YYYY" г."|H:MM:SS|D.MM.YYYY" г.", H:MM" ч."|n ¤||ВЯРНО|НЕВЯРНО|пр. об.|сл. об.|01
bkw-CG|,|.||||CFA|XAF|D/M/Y;D/M|DD/MM/YY||DD/MM/YY HH:MM|¤ n;¤-n||VRAI|FAUX|||07
bm-ML||||||CFA|XAF|D/M/Y;D/M|DD/MM/YY||DD/MM/YY HH:MM|n ¤||TIƝƐ|NKALON|s.fɛ|w.fɛ|01
bn-BD|||-|| |৳|BDT|D-M-Y;D-M|DD-MM-YYYY|HH:MM:SS|MM-DD-YY HH:MM AM/PM|||সত্য|মিথ্যা|পূর্বাহ্ণ|অপরাহ্ণ|51
bn-IN||||||₹|INR|||||||||||61
bo-CN|||-|| |￥|CNY|Y-M-D;M-D|YY-MM-DD||"སྤྱི་ལོ" YYYY "ཟླ་" M "ཚེས་" DD HH:MM AM/PM|||ཨིན་|མེན་|སྔ་ཆ|ཕྱི་ཆ|51
bo-IN||||||₹|INR
br-FR|,|\u00a0||| |€|EUR|D/M/Y;D/M;D.M.Y;D-M-Y|DD/MM/YY|HH:MM:SS|DD/MM/YY HH:MM|n ¤|0.00 %|GWIR|FALS|||01
bs-BA|,|.|.|||KM|BAM|D.M.Y;D.M|D.M.YYYY||DD.MM.YY HH:MM AM/PM|||TACNO|NETACNO|||01
bvx-CG|,|.||||CFA|XAF|D/M/Y;D/M|DD/MM/YY||DD/MM/YY HH:MM|¤ n;¤-n||VRAI|FAUX|||07
ca-ES|,|.||||€|EUR|D/M/Y;D/M|DD/MM/YY|HH:MM:SS|DD/MM/YY HH:MM|n ¤||VERITAT|FALS|||01
cs-CZ|,|\u00a0|.|||Kč|CZK|D.M.Y;D.M.;D. M.;D. M. Y;D.\u00a0M.;D.\u00a0M.\u00a0Y|DD.MM.YYYY|HH:MM:SS|DD.MM.YY HH:MM|n ¤|0.00 %|PRAVDA|NEPRAVDA|dop.|odp.|04
cu-RU|,|\u00a0|.|||₽|RUB|D.M.Y;D.M.;D/M/|DD.MM.YY|HH:MM:SS|DD.MM.YY HH:MM|n ¤|0.00 %|ВѢ́РНѠ|ЛО́ЖНѠ|до по́лꙋд.|по по́лꙋд.
cv-RU|,|\u00a0|.|| |₽|RUB|D.M.Y;D.M|DD.MM.YY|HH:MM:SS|DD.MM.YY HH:MM|n¤||ТĔРĔС|СУЯ|||01
cy-GB||||| |£|GBP|D/M/Y;D/M;D-M|DD/MM/YY|HH:MM:SS|DD/MM/YY HH:MM|||||||01
da-DK|,|.|-|| |kr.|DKK|D-M-Y;D-M|DD-MM-YY|HH:MM:SS|DD-MM-YY HH:MM|¤ n;¤ -n|0.00\u00a0%|SAND|FALSK|||04
dde-CG|,|.||||CFA|XAF|D/M/Y;D/M|DD/MM/YY||DD/MM/YY HH:MM|¤ n;¤-n||VRAI|FAUX|||07
de-DE|,|.|.|||€|EUR|D.M.Y;D.M.|DD.MM.YY|HH:MM:SS|DD.MM.YY HH:MM|n ¤|0.00\u00a0%|WAHR|FALSCH|vorm.|nachm.|04
de-AT||||||||||||¤ n
de-CH|.|'||||CHF|CHF|||||¤ n;¤ -n|0.00%
de-LI|.|'||||CHF|CHF|||||¤ n;¤-n|0.00%
de-LU|
dsb-DE|,|.|.|||€|EUR|D.M.Y;D.M.|DD.MM.YY|H:MM:SS|DD.MM.YY H:MM|n ¤|0.00 %|WĚRNO|NJEWĚRNO|dopołdnja|wótpołdnja|04
dv-MV||٬||| ،|ރ.\u200f|MVR|D/M/Y;D/M|DD/MM/YY|HH:MM:SS މކ/މފ|MM/DD/YY HH:MM މކ/މފ|||||މކ|މފ
dz-BT|||-|| |Nu|BTN|Y-M-D;M-D|YY-MM-DD||"སྤྱི་ལོ" YYYY "ཟླ་" M "ཚེས་" DD HH:MM AM/PM|||ཨིན་|མེན་|སྔ་ཆ|ཕྱི་ཆ|51
ebo-CG|,|.||||CFA|XAF|D/M/Y;D/M|DD/MM/YY||DD/MM/YY HH:MM|¤ n;¤-n||NGAŊWA|MPYA|ND|LK|07
ee-GH|||||,\u00a0|GH₵|GHS||||MM/DD/YY HH:MM|n ¤||Ɛ|AO|AN|EW|01
el-GR|,|.||||€|EUR|D/M/Y;D/M|DD/MM/YY|HH:MM:SS|DD/MM/YY HH:MM|n ¤||ΣΩΣΤΌ|ΛΆΘΟΣ|ΠΜ|ΜΜ|01
eo|,|\u00a0|-|| |€|EUR|Y-M-D;M-D|YY-MM-DD|HH:MM:SS|YY-MM-DD HH:MM|n ¤||VERA|FALSA|atm|ptm|01
es-ES|,|.||||€|EUR|D/M/Y;D/M|DD/MM/YY|HH:MM:SS|DD/MM/YY HH:MM|n ¤|0.00\u00a0%|VERDADERO|FALSO|a.\u00a0m.|p.\u00a0m.|01
es-AR||||||$|ARS|||||¤n;(¤n)
es-BO||||| |Bs|BOB|||||¤ n
es-CL|||-|| |$|CLP|D-M-Y;D-M||||¤#,##0;¤ -#,##0
es-CO||||| |$|COP|||||¤n;(¤n)|0.00%
es-CR||\u00a0||||₡|CRC||||D/MM/YYYY HH:MM|¤ n|0.00 %
es-DO|.|,||| |RD$|DOP|||||¤ n|0.00%
es-EC|.|,||| |$|USD|||||¤n;¤-n
es-GT|.|,||| |Q|GTQ|||||¤n;(¤n)
es-HN|.|,||| |L|HNL|||||¤n|0.00%
es-MX|.|,||| |$|MXN|||||¤n|0.00%
es-NI|.|,||| |C$|NIO|||||¤ n;(¤ n)
es-PA|.|,||| |B/.|PAB|||||¤n;(¤n)
es-PE|.|,||| |S/|PEN|||||¤n;¤-n
es-PR|.|,||| |$|USD|||||¤ n;(¤ n)
es-PY||||||₲|PYG|||||¤n;(¤n)
es-SV|.|,||| |C|SVC|||||¤ #,##0||||AM|PM
es-UY||||||$|UYU|||||¤n;(¤n)||||a.m.|p.m.
es-VE||||||Bs.S.|VES|||||¤n;(¤n)
et-EE|,|\u00a0|.|||€|EUR|D.M.Y;D.M;D. M;D.M.;D. M.|DD.MM.YYYY|HH:MM:SS|HH:MM DD.MM.YY|n ¤||TÕENE|VÄÄR|e.l|p.l|04
eu-ES|,|.||||€|EUR|Y/M/D;M/D|YY/MM/DD|HH:MM:SS|YY/MM/DD HH:MM|n ¤|%0.00|EGIAZKOA|FALTSUA|||01
fa-IR|٫|٬||| |﷼|IRR|Y/M/D;M/D|[~persian]YYYY/MM/DD|HH:MM:SS|[~persian]D MMM YYYY، ساعت HH:MM|#,##0 ¤||درست|نادرست|صبح|بعدازظهر|51
fi-FI|,|\u00a0|.|| |€|EUR|D.M.Y;D.M.|DD.MM.YY|HH:MM:SS|DD.MM.YY HH:MM|n ¤|0.00 %|TOSI|EPÄTOSI|ap.|ip.|04
fo-FO|,|.|-|| |kr.|DKK|D-M-Y;D-M|DD-MM-YY|HH:MM:SS|DD-MM-YY HH:MM|¤ n;¤ -n|0.00\u00a0%|SONN|ÓSONN|||04
fr-FR|,|\u00a0||| |€|EUR|D/M/Y;D/M;D.M.Y;D-M-Y|DD/MM/YY|HH:MM:SS|DD/MM/YY HH:MM|n ¤|0.00 %|VRAI|FAUX|||04
fr-BE||.||||||D/M/Y;D/M|||||0.00\u00a0%
fr-BF||||||F|XOF|||||#,##0 ¤
fr-BJ||||||F|XOF|||||#,##0 ¤
fr-CA|||-|||$|CAD|Y-M-D;M-D;M/D/Y;M/D|YYYY-MM-DD||YYYY-MM-DD HH:MM|||||||64
fr-CH|.|'|.||, |CHF|CHF|D.M.Y;D/M;D.M.|DD.MM.YY||DD.MM.YY HH:MM|¤ n;¤ -n|0.00%
fr-CI||||||F|XOF|||||#,##0 ¤
fr-LU||||||||D/M/Y;D/M
fr-MC|
fr-ML||||||F|XOF|||||#,##0 ¤
fr-NE||||||F|XOF|||||#,##0 ¤
fr-SN||||||F|XOF|||||#,##0 ¤
fr-TG||||||F|XOF|||HH:MM:SS AM/PM||#,##0 ¤
fur-IT|,|.||||€|EUR|D/M/Y;D/M|DD/MM/YYYY||DD/MM/YYYY HH:MM|n¤||VÊR|FALS|||01
fy-NL|,|.|-||,\u00a0|€|EUR|D-M-Y;D-M|DD-MM-YY||DD-MM-YY HH:MM|¤ n;¤ n-||WIER|NET WIER|ma|mi|01
ga-IE||||| |€|EUR|D/M/Y;D/M;D-M|DD/MM/YY|HH:MM:SS|DD/MM/YY HH:MM|||FÍOR|FALSA|a.m.|p.m.
gd-GB||||| |£|GBP|D/M/Y;D/M;D.M.Y;D-M|DD/MM/YY|HH:MM:SS|DD/MM/YY HH:MM||0.00\u00a0%|FÌOR|BREUG|m|f|01
gl-ES|,|.||||€|EUR|D/M/Y;D/M|DD/MM/YY|HH:MM:SS|DD/MM/YY HH:MM|n ¤||VERDADEIRO|FALSO|a. m.|p. m.|01
gsc-FR||||||€|EUR|D/M/Y;D/M;D.M.Y;D-M-Y|DD/MM/YY||DD/MM/YY HH:MM|¤n;(¤n)|0.00\u00a0%|EXACTE|FAUS|deu matin|deu vrèspe|07
gu-IN|||-|| |₹|INR|D-M-Y;D-M|DD-MM-YYYY|HH:MM:SS|MM-DD-YY HH:MM|||ખરું|ખોટું
gug-PY||||||₲|PYG|D/M/Y;D/M|DD/MM/YY||DD/MM/YY HH:MM|¤n;¤-n||TE'ETE|GUA'U
ha-Latn-GH|||||,\u00a0|GH₵|GHS||||MM/DD/YY HH:MM|n ¤||GASKIYA|KARYA|||01
ha-Latn-NG||||||₦|NGN|D/M/Y;M/D|DD/MM/YY|HH:MM:SS|DD/MM/YY HH:MM|¤ n;¤ -n
haw-US||||||||Y/M/D;M/D|YY/MM/DD||YY/MM/DD HH:MM|¤n;(¤n)||ʻOIAʻIʻO|HEWA|||01
he-IL||||||\u200e₪|ILS|D/M/Y;D/M|DD/MM/YY|HH:MM:SS|DD/MM/YY HH:MM|¤ n;¤ -n
hi-IN|||-|| |₹|INR|D-M-Y;D-M|DD-MM-YYYY|HH:MM:SS|MM-DD-YY HH:MM|||सही|गलत
hil-PH||||||₱|PHP||||MM/DD/YY HH:MM|||TUOD|PALSO|a.m.|p.m.
hr-HR|,|.|.|||€|EUR|D.M.Y;D.M;D.M.Y.;D/M/Y;D/M|DD.MM.YY||DD.MM.YY HH:MM|n ¤||TOČNO|NETOČNO|||04
hsb-DE|,|.|.|||€|EUR|D.M.Y;D.M.|DD.MM.YY||DD.MM.YY HH:MM||0.00\u00a0%|PRAWJE|WOPAK|dopołdnja|popołdnju|04
ht-HT||||||G|HTG|D/M/Y;D/M|DD/MM/YY||DD/MM/YY HH:MM|||VRE|FO
hu-HU|,|\u00a0|.|| |Ft|HUF|Y.M.D;M-D;M.D;M.D.;M. D.;Y-M-D;Y.M.D.;Y. M. D.|YYYY-MM-DD|H:MM:SS|YY-MM-DD HH:MM|n ¤||IGAZ|HAMIS|de.|du.|01
hy-AM||\u00a0||||դր.|AMD|D/M/Y;D/M|DD/MM/YY|HH:MM:SS|DD/MM/YY HH:MM|n¤||ՃՇՄԱՐԻՏ|ԿԵՂԾ|||01
ia|,|.||||€|EUR|D/M/Y;D/M|DD/MM/YY|HH:MM:SS|DD/MM/YY HH:MM|n ¤||VER||a.m.|p.m.|04
id-ID|,|.||| |Rp|IDR|D/M/Y;D/M|DD/MM/YY|HH:MM:SS|DD/MM/YY HH:MM|¤n;(¤n)||BENAR|SALAH|||01
ilo-PH||||||Php|PHP|M/D/Y;M/D;M-D||||||PUDNO|UBBAW
is-IS|,|.|.|| |kr.|ISK|D.M.Y;D.M.;D. M.;D. M. Y;D/M/|DD.MM.YY|HH:MM:SS|DD.MM.YY HH:MM|#,##0 ¤|0.00\u00a0%|RÉTT|RANGT|f.h.|e.h.
it-IT|,|.||| |€|EUR|D/M/Y;D/M|DD/MM/YYYY|HH:MM:SS|DD/MM/YYYY HH:MM|¤ n||VERO|FALSO|a.m.|p.m.|04
it-CH|.|'|.||, |CHF|CHF|D.M.Y;D.M.|DD.MM.YYYY||DD.MM.YY HH:MM|¤ n;¤ -n
iyx-CG|,|.||||CFA|XAF|D/M/Y;D/M|DD/MM/YY||DD/MM/YY HH:MM|¤ n;¤-n||VRAI|FAUX|||07
ja-JP||||||￥|JPY|Y/M/D;M-D;M/D;M／D;Y.M.D;Y／M／D;Y年M月D日;M月D日|M"月"D"日"|HH:MM:SS|YYYY/M/D H:MM|¤#,##0|0%|||午前|午後
jbo||||||€|EUR|D/M/Y;D/M|DD/MM/YY||DD/MM/YY HH:MM|||JETNU|JITFA|PDM|BDM|01
ka-GE||\u00a0||||ლ.|GEL|D/M/Y;D/M|DD/MM/YY|HH:MM:SS|DD/MM/YY HH:MM|n¤|0.00 %|ᲭᲔᲨᲛᲐᲠᲘᲢᲘ|ᲛᲪᲓᲐᲠᲘ|||01
kab-DZ|,|.||||DA|DZD|D/M/Y;D/M|DD/MM/YY||DD/MM/YY HH:MM|||IH|ALA|n tufat|n tmeddit
kk-KZ|,|\u00a0|.|| |₸|KZT|D.M.Y;D.M|DD.MM.YY|HH:MM:SS|DD.MM.YY HH:MM|n ¤||АҚИҚАТ|ЖАЛҒАН|||01
kkw-CG|,|.||||CFA|XAF|D/M/Y;D/M|DD/MM/YY||DD/MM/YY HH:MM|¤ n;¤-n||VRAI|FAUX|||07
kl-GL|,|.|-|| |kr.|DKK|D-M-Y;D-M|DD-MM-YY|HH:MM:SS|DD-MM-YY HH:MM|¤ n;¤ -n|0.00\u00a0%|EQQORTOQ|EQQUNNGITSOQ|||04
km-KH|,|.||| |៛|KHR|D/M/Y;D/M|DD/MM/YY||DD/MM/YY HH:MM AM/PM|#,##0¤||ត្រូវ|ខុស|ព្រឹក|ល្ងាច|01
kmr-Latn-TR||||| |₺|TRY|||||||RAST|ŞAŞ|BN|PN|01
kn-IN|||-|| |₹|INR|D-M-Y;D-M|DD-MM-YYYY|HH:MM:SS|MM-DD-YY HH:MM|||ಸಹೀ|ಗಲತ್
kng-CG|,|.||||CFA|XAF|D/M/Y;D/M|DD/MM/YY||DD/MM/YY HH:MM|¤ n;¤-n||VRAI|FAUX|||07
ko-KR||||||￦|KRW|Y/M/D;M/D;M-D;M.D.;M월D일;Y.M.D.;Y년M월D일|YYYY"년" M"월" D"일"|H"시" M"분" S"초"|YYYY"년" M"월" D"일" H"시" M"분" S"초"|¤#,##0|0%|참|거짓|오전|오후
ky-KG|,|\u00a0|.|| |сом|KGS|D.M.Y;D.M|DD.MM.YY|HH:MM:SS|DD.MM.YY HH:MM|n¤||ЧЫНДЫК|ЖАЛГАН|||01
la-VA|,|.||| |€|EUR|D/M/Y;D/M|DD/MM/YY|HH:MM:SS|DD/MM/YY HH:MM|¤ n||VERUM|FALSUM|a.m.|p.m.|64
lb-LU|,|.|.|||€|EUR|D.M.Y;D.M|DD.MM.YY|HH:MM:SS|DD.MM.YY HH:MM|n ¤|0.00\u00a0%|WOUER|FALSCH|moies|nomëttes|04
ldi-CG|,|.||||CFA|XAF|D/M/Y;D/M|DD/MM/YY||DD/MM/YY HH:MM|¤ n;¤-n||VRAI|FAUX|||07
lg-UG||||| |USh|UGX|Y/M/D;M/D|YY/MM/DD|HH:MM:SS|YY/MM/DD HH:MM|n ¤||KITUUFU|SSI KITUUFU|||01
lgr-SB|||-||||SBD|Y-M-D;M-D|YY-MM-DD||YY-MM-DD HH:MM|||UTHUI|TEIGHA
lif-NP||||||रू|NPR|Y/M/D;M/D|YY/MM/DD||YY/MM/DD HH:MM|¤ n||ठीक|बेठीक|पूर्वान्ह|अपरान्ह
lij-IT|,|.||| a-i |€|EUR|D/M/Y;D/M|DD/MM/YYYY|HH:MM:SS|DD/MM/YYYY HH:MM|¤ n||VEO|FÄSO|a.m.|p.m.|04
lld-IT|,|.||||€|EUR|D/M/Y;D/M|DD/MM/YYYY||DD/MM/YYYY HH:MM|¤ n||VEIRA|FAUZ
ln-CD|,|\u00a0|-||,\u00a0|FC|CDF|D-M-Y;D-M|DD-MM-YY||DD-MM-YY HH:MM|¤ n|0.00 %|MPENZÁ|MPENZÁ TƐ́|||04
lo-LA||||| |₭|LAK|D/M/Y;D/M|DD/MM/YYYY|HH"ໂມງ":MM"ນາທີ":SS"ວິນາທີ"|DD/MM/YY "ວັນທີ ເດືອນ ປີ" HH"ໂມງ":MM"ນາທີ"|n¤||ແມ່ນແລ້ວ|ບໍ່ແມ່ນ|ກ່ອນທ່ຽງ|ຫລັງທ່ຽງ
lt-LT|,|.|-|| |€|EUR|Y-M-D;M-D|YYYY-MM-DD|HH:MM:SS|YY-MM-DD HH:MM|n ¤|0.00\u00a0%|TEISINGAI|NETEISINGAI|priešpiet|popiet|04
ltg-LV|,|\u00a0|.|||€|EUR|D.M.Y;D.M|DD.MM.YY||DD.MM.YY HH:MM|¤ n;¤ -n||PATĪSS|OPLOMS|||01
lv-LV|,|\u00a0|.|||€|EUR|D.M.Y;D.M|DD.MM.YY|HH:MM:SS|DD.MM.YY HH:MM|¤ n;¤ -n||PATIESS|APLAMS|||01
mai-IN|||.|||₹|INR|D.M.Y;D.M.|DD.MM.YY||DD.MM.YY HH:MM|||सही|गलत|पूर्वाह्न|अपराह्न
mdw-CG|,|.||||CFA|XAF|D/M/Y;D/M|DD/MM/YY||DD/MM/YY HH:MM|¤ n;¤-n||VRAI|FAUX|||07
min-ID|,|.||| |Rp|IDR|D/M/Y;D/M|DD/MM/YY|HH:MM:SS|DD/MM/YY HH:MM|¤n;(¤n)||BANA|SALAH
mk-MK|,|.|.|||МДен|MKD|D.M.Y;D.M|DD.MM.YY||DD.MM.YY HH:MM AM/PM|||ТОЧНО|НЕТОЧНО|||01
mkw-CG|,|.||||CFA|XAF|D/M/Y;D/M|DD/MM/YY||DD/MM/YY HH:MM|¤ n;¤-n||VRAI|FAUX|||07
ml-IN|||-|| |₹|INR|D-M-Y;D-M|DD-MM-YYYY|HH:MM:SS|MM-DD-YY HH:MM|||അതെ|അല്ല
mn-Cyrl-MN|,|\u00a0|.|| |₮|MNT|Y.M.D;M.D|YY.MM.DD|HH:MM:SS|YY.MM.DD HH:MM|n¤||ҮНЭН|ХУДАЛ|||04
mos-BF|,|\u00a0||| |F|XOF|Y/M/D;M/D|YY/MM/DD||YY/MM/DD HH:MM|#,##0 ¤;-¤ #,##0||SƖDA|ZĨRI|||01
mr-IN|||-|| |₹|INR|D-M-Y;D-M|DD-MM-YYYY|HH:MM:SS|MM-DD-YY HH:MM|||सही|गलत
ms-MY||||||RM|MYR|D/M/Y;D/M;D-M|DD/MM/YY|HH:MM:SS|DD/MM/YY HH:MM|||||||01
mt-MT||||||€|EUR|D/M/Y;D/M|DD/MM/YY||DD/MM/YY HH:MM|||VERU|FALZ|QN|WN|04
my-MM|||||၊ |ကျပ်|MMK|D/M/Y;D/M|DD/MM/YY|HH:MM||#,##0¤||မှန်|မှား|နံနက်|ညနေ|01
myv-RU||||||₽|RUB|Y/M/D;M/D|YY/MM/DD||YY/MM/DD HH:MM|n ¤||ВИДЕ|АВИДЕ|в.м.|ч.л.|01
nb-NO|,|\u00a0|.|| |kr|NOK|D.M.Y;D.M;D/M/Y;D/M;D/M Y|DD.MM.YYYY|HH:MM:SS|DD.MM.YY HH:MM|¤ n||SANN|USANN|a.m.|p.m.|04
nds-DE|,|.|.|||€|EUR|D.M.Y;D.M.|DD.MM.YY|HH:MM:SS|DD.MM.YY HH:MM|n ¤||WAOR|FALSK|vüörm.|naom.|04
ne-NP||||| |रू|NPR|Y/M/D;M/D|YYYY/MM/DD|HH:MM:SS|YY/MM/DD HH:MM|¤ n||ठीक|बेठीक|पूर्वान्ह|अपरान्ह
ngz-CG|,|.||||CFA|XAF|D/M/Y;D/M|DD/MM/YY||DD/MM/YY HH:MM|¤ n;¤-n||VRAI|FAUX|||07
njx-CG|,|.||||CFA|XAF|D/M/Y;D/M|DD/MM/YY||DD/MM/YY HH:MM|¤ n;¤-n||VRAI|FAUX|||07
njy-CG|,|.||||CFA|XAF|D/M/Y;D/M|DD/MM/YY||DD/MM/YY HH:MM|¤ n;¤-n||VRAI|FAUX|||07
nl-NL|,|.|-|| |€|EUR|D-M-Y;D-M|DD-MM-YY|HH:MM:SS|DD-MM-YY HH:MM|¤ n;¤ n-||WAAR|ONWAAR|||04
nl-BE|||/|||||D/M/Y;D/M|DD/MM/YY||DD/MM/YY HH:MM|¤ n;¤ -n
nn-NO|,|\u00a0|.|| |kr|NOK|D.M.Y;D.M;D/M/Y;D/M;D/M Y|DD.MM.YYYY|HH:MM:SS|DD.MM.YY HH:MM|¤ n||SANN|USANN|a.m.|p.m.|04
no-NO|,|\u00a0|.|| |kr|NOK|D.M.Y;D.M;D/M/Y;D/M;D/M Y|DD.MM.YYYY|HH:MM:SS|DD.MM.YY HH:MM|¤ n||SANN|USANN|a.m.|p.m.|04
nr-ZA||||| |R|ZAR|Y-M-D;Y/M/D;M-D;M/D|YYYY-MM-DD|HH:MM:SS|YYYY-MM-DD HH:MM:SS|¤ n;¤-n||QINISO|MAMALA
nso-ZA||||| |R|ZAR|Y-M-D;Y/M/D;M-D;M/D|YYYY-MM-DD|HH:MM:SS|YYYY-MM-DD HH:MM:SS|¤ n;¤-n
ny-MW|||||,\u00a0|K|MWK|D/M/Y;D/M|DD/MM/YY||DD/MM/YY HH:MM|||CHOONA|CHABODZA
om-ET||||||Qar|ETB|D/M/Y;D/M|DD/MM/YY||DD/MM/YY HH:MM|¤n;(¤n)||DHUGAA|SOBA|||01
or-IN||||||₹|INR|D/M/Y;D/M|DD/MM/YY||DD/MM/YY HH:MM AM/PM|||ସତ|ମିଛ|ପୂର୍ବାହ୍ନ|ଅପରାହ୍ନ
pa-IN|||-|| |₹|INR|D-M-Y;D-M|DD-MM-YYYY|HH:MM:SS|MM-DD-YY HH:MM|||ਸਹੀ|ਗਲਤ||ਸ਼ਾਮ|01
pap-BQ|||-|||||Y-M-D;M-D|YY-MM-DD||YY-MM-DD HH:MM|||BERDAT|NO BERDAT|a.m.|p.m.|01
pap-CW||||||NAf|ANG
pdc-US||||||||||||||WAAHR|FALSCH
pjt-AU|||||||AUD|D/M/Y;D/M|DD/MM/YY||DD/MM/YY HH:MM|||TJUKAṞURU|NGUNTI
pl-PL|,|\u00a0|.|| |zł|PLN|D.M.Y;D.M|D.MM.YYYY|HH:MM:SS|YYYY-MM-DD HH:MM|n ¤||PRAWDA|FAŁSZ|||01
plt-MG|,|.|.|||Ar.|MGA|D.M.Y;D.M|DD.MM.YY||DD.MM.YY HH:MM|n ¤||MARINA|DISO|||01
pt-PT|,|\u00a0|-|||€|EUR|D-M-Y;D-M|DD-MM-YYYY|HH:MM:SS|DD-MM-YY HH:MM|n ¤||VERDADEIRO|FALSO|||04
pt-AO||.||||Kz|AOA||DD-MM-YY|||||||||01
pt-BR||.|/|||R$|BRL|D/M/Y;D/M|DD/MM/YY||DD/MM/YY HH:MM|¤ n
pui-CO|,|.|-||||COP|D-M-Y;D/M|DD-MM-YY|HH:MM:SS pc/cp|DD-MM-YY HH:MM|¤n;(¤n)||Ȓ|ÜI|pc|cp
puu-CG|,|.||||CFA|XAF|D/M/Y;D/M|DD/MM/YY||DD/MM/YY HH:MM|¤ n;¤-n||VRAI|FAUX|||07
ro-RO|,|.|.|| |lei|RON|D.M.Y;D.M|DD.MM.YY|HH:MM:SS|DD.MM.YY HH:MM|n ¤|0.00\u00a0%|ADEVĂRAT|FALS|||01
ru-RU|,|\u00a0|.|||₽|RUB|D.M.Y;D.M.;D/M/|DD.MM.YY|HH:MM:SS|DD.MM.YY HH:MM|n ¤||ИСТИНА|ЛОЖЬ|||01
rue-SK||||||€|EUR|D/M/Y;D/M|DD/MM/YY||DD/MM/YY HH:MM|||ПРАВДА|НЕПРАВДА|дообіду|пообідї|01
rw-RW|,|.||| |F|RWF|D/M/Y;D/M|DD/MM/YY|HH:MM:SS|DD/MM/YY HH:MM|n ¤||NIBYO|SIBYO|||01
sc-IT||||||€|EUR|D/M/Y;D/M|DD/MM/YYYY||DD/MM/YYYY HH:MM|¤ n||BERU|FARSU|a.m.|p.m.|01
sdj-CG|,|.||||CFA|XAF|D/M/Y;D/M|DD/MM/YY||DD/MM/YY HH:MM|¤ n;¤-n||VRAI|FAUX|||07
sg-CF|,|.||||CFA|XAF|D/M/Y;D/M|DD/MM/YY||DD/MM/YY HH:MM|¤ n;¤-n||TAÂ-TËNË|WÄTÄKÄ|ND|LK|07
shs-CA|||-||||CAD|Y-M-D;M-D;M/D/Y;M/D|YYYY-MM-DD||YYYY-MM-DD HH:MM
sid-ET|||||||BIR|Y/M/D;M/D|YY/MM/DD||YY/MM/DD HH:MM|||HALALE|XARA
sk-SK|,|\u00a0|.|||€|EUR|D.M.Y;D.M.;D. M.;D. M. Y;D.\u00a0M.;D.\u00a0M.\u00a0Y|DD.MM.YYYY|HH:MM:SS|DD.MM.YY HH:MM|n ¤|0.00 %|PRAVDA|NEPRAVDA|dop.|odp.|01
sl-SI|,|.|.|||€|EUR|D.M.Y;D. M. Y;D.M.;D. M.|DD.MM.YY|HH:MM:SS|DD.MM.YY HH:MM|n ¤|0.00\u00a0%|||dop.|pop.|01
so-SO||||||Ssh|SOS|D/M/Y;D/M|DD/MM/YY||DD/MM/YY HH:MM|||RUN|BEEN|XH|XD|51
sr-RS|,|.|.|||РСД|RSD|D.M.Y;D.M|DD.MM.YY|HH:MM:SS|DD.MM.YY HH:MM|n ¤||ТАЧНО|НЕТАЧНО|пре.|поп.|01
sr-CS||||||ДИН|CSD
sr-Latn-CS||||||Din|CSD|||||||TAČNO|NETAČNO|pre.|pop.
sr-Latn-ME||||||€|EUR|||||||TAČNO|NETAČNO|pre.|pop.
sr-Latn-RS||||||RSD||||||||TAČNO|NETAČNO|pre.|pop.
sr-ME||||||€|EUR
ss-ZA||||| |R|ZAR|Y-M-D;Y/M/D;M-D;M/D|YYYY-MM-DD|HH:MM:SS|YYYY-MM-DD HH:MM:SS|¤ n;¤-n
st-ZA||||| |R|ZAR|Y-M-D;Y/M/D;M-D;M/D|YYYY-MM-DD|HH:MM:SS|YYYY-MM-DD HH:MM:SS|¤ n;¤-n
sun-ID|,|.||| |Rp|IDR|D/M/Y;D/M|DD/MM/YY|HH:MM:SS|DD/MM/YY HH:MM|¤n;(¤n)||LERES|LEPAT|||01
sv-SE|,|\u00a0|-|| |kr|SEK|Y-M-D;D/M;D/M Y|YYYY-MM-DD|HH:MM:SS|YY-MM-DD HH:MM|n ¤|0.00 %|SANT|FALSKT|fm|em|04
sv-FI|||.|||€|EUR|D.M.Y;D.M|DD.MM.YY||DD.MM.YY HH:MM
sw-TZ||||||TSh|TZS|D/M/Y;D/M|DD/MM/YY||DD/MM/YY HH:MM AM/PM|||KWELI|SIKWELI|UM|MU|01
szl-PL|,|\u00a0|.|| |zł|PLN|D.M.Y;D.M|D.MM.YYYY|HH:MM:SS|YYYY-MM-DD HH:MM|n ¤||PROWDA|FAŁSZ|||01
ta-IN|||-|| |₹|INR|D-M-Y;D-M|DD-MM-YYYY|HH:MM:SS|MM-DD-YY HH:MM|||ஸரி|தப்ப
te-IN|||-|| |₹|INR|D-M-Y;D-M|DD-MM-YYYY|HH:MM:SS|MM-DD-YY HH:MM|||నిజము|అపాదము
tek-CG|,|.||||CFA|XAF|D/M/Y;D/M|DD/MM/YY||DD/MM/YY HH:MM|¤ n;¤-n||VRAI|FAUX|||07
tg-TJ|,|\u00a0|.|| |смн.|TJS|D.M.Y;D.M|DD.MM.YY|HH:MM:SS|DD.MM.YY HH:MM|n¤||ҲАҚҚОНӢ|ҚАЛБАКӢ|ПЧ|БЧ|01
th-TH||||||฿|THB|D/M/Y;D/M|DD/MM/YY|HH:MM:SS|DD/MM/YY HH:MM|||จริง|เท็จ
ti-ER||||||ናቕፋ|ERN|||||n¤||ሓቂ|ሓሶት
tk-TM|,|\u00a0|.|||m|TMM|D.M.Y;D.M|DD.MM.YY||DD.MM.YY HH:MM|¤n;(¤n)|0.00 %|DOGRY|ÝALŇYŞ|ÖÖ|ÖS|07
tn-ZA||||| |R|ZAR|Y-M-D;Y/M/D;M-D;M/D|YYYY-MM-DD|HH:MM:SS|YYYY-MM-DD HH:MM:SS|¤ n;¤-n
tpi-PG||||||K|PGK|D/M/Y;D/M|DD/MM/YY||DD/MM/YY HH:MM|||TRU|GIAMAN
tr-TR|,|.|.|| |₺|TRY|D.M.Y;D.M;D/M;D/M/Y;D-M;D-M-Y|DD.MM.YYYY|HH:MM:SS|DD.MM.YY HH:MM||%0.00|DOĞRU|YANLIŞ|||01
ts-ZA||||| |R|ZAR|Y-M-D;Y/M/D;M-D;M/D|YYYY-MM-DD|HH:MM:SS|YYYY-MM-DD HH:MM:SS|¤ n;¤-n||NTIYISO|VUNWA
tsa-CG|,|.||||CFA|XAF|D/M/Y;D/M|DD/MM/YY||DD/MM/YY HH:MM|¤ n;¤-n||VRAI|FAUX|||07
tt-RU|,|\u00a0|.|| |₽|RUB|D.M.Y;D.M.|DD.MM.YY|HH:MM:SS|DD.MM.YY HH:MM|n ¤||ЧЫН|ЯЛГАН|көндез|кич|01
tyx-CG|,|.||||CFA|XAF|D/M/Y;D/M|DD/MM/YY||DD/MM/YY HH:MM|¤ n;¤-n||VRAI|FAUX|ND|LK|07
ug-CN|||-|||￥|CNY|Y-M-D;M-D|YY-MM-DD||YY-MM-DD HH:MM|¤n;¤-n||راست|يالغان|چ ب|چ ك
uk-UA|,|\u00a0|.|||грн.|UAH|D.M.Y;D.M|DD.MM.YY|HH:MM:SS|DD.MM.YY HH:MM|n ¤||ІСТИНА|БРЕХНЯ
ur-PK||||||₨|PKR|D/M/Y;D/M|DD/MM/YY||DD/MM/YY HH:MM|||راست|غلط|قبل دوپہر|بعد دوپہر
uz-UZ|,|\u00a0|.|| |soʻm.|UZS|D.M.Y;D.M|DD.MM.YY|HH:MM:SS|DD.MM.YY HH:MM|n¤||HAQIQIY|SOXTA|||01
ve-ZA||||| |R|ZAR|Y-M-D;Y/M/D;M-D;M/D|YYYY-MM-DD|HH:MM:SS|YYYY-MM-DD HH:MM:SS|¤ n;¤-n||NGOHO|A SI NGOHO
vec-IT|,|.||| |€|EUR|D/M/Y;D/M|DD/MM/YYYY|HH:MM:SS|DD/MM/YYYY HH:MM|¤ n||VERO|FALSO|a.m.|p.m.|01
vi-VN|,|.||| |₫|VND|D/M/Y;D/M|DD/MM/YY||DD/MM/YY HH:MM AM/PM|#,##0 ¤||ĐÚNG|SAI|sáng|chiều|01
vif-CG|,|.||||CFA|XAF|D/M/Y;D/M|DD/MM/YY||DD/MM/YY HH:MM|¤ n;¤-n||VRAI|FAUX|||07
vro-EE|,|\u00a0|.|||€|EUR|D.M.Y;D.M;D. M;D.M.;D. M.|DD.MM.YYYY|HH:MM:SS|HH:MM DD.MM.YY|n ¤||TÕTÕ|VÕLSŚ|i.l|p.l|04
wa-BE|,|.||| |€|EUR|D/M/Y;D/M|DD/MM/YY|HH:MM:SS|DD/MM/YY HH:MM|n¤||VRAIY|FÅS|||04
xh-ZA||||| |R|ZAR|Y-M-D;Y/M/D;M-D;M/D|YYYY-MM-DD|HH:MM:SS|YYYY-MM-DD HH:MM:SS|¤ n;¤-n||YINYANISO|ASIYONYANISO
xku-CG|,|.||||CFA|XAF|D/M/Y;D/M|DD/MM/YY||DD/MM/YY HH:MM|¤ n;¤-n||VRAI|FAUX|||07
yi-US||||||||||||||אמת|פֿאַלש
yom-CG|,|.||||CFA|XAF|D/M/Y;D/M|DD/MM/YY||DD/MM/YY HH:MM|¤ n;¤-n||VRAI|FAUX|||07
zh-CN||||||￥|CNY|Y/M/D;M-D;M/D;M／D;Y.M.D;Y／M／D;Y年M月D日;M月D日|YY"年"M"月"D"日"|HH:MM:SS|YYYY/MM/DD HH:MM:SS|||||上午|下午|04
zh-HK||||||HK$|HKD|D/M/Y;D/M|DD/MM/YY||YYYY"年"M"月"D"日" HH"時"MM"分"SS"秒"|||真|假|||67
zh-MO||||||MOP$|MOP|D-M-Y;D-M|YYYY"年"M"月"D"日"|AM/PM HH"時"MM"分"SS"秒"|YYYY"年"M"月"D"日" HH"時"MM"分"SS"秒"|||真|假|||67
zh-SG||||||S$|SGD|Y/M/D;M/D|YY/M/D||YY"年"M"月"D"日"HH"时"MM"分"
zh-TW||||||NT$|TWD|Y/M/D;M月D日;M-D;M/D;Y年M月D日;Y.M.D|YYYY/M/D||YYYY"年"M"月"D"日" HH"時"MM"分"|||真|假|||67
zu-ZA||||| |R|ZAR|Y-M-D;Y/M/D;M-D;M/D|YYYY-MM-DD|HH:MM:SS|YYYY-MM-DD HH:MM:SS|¤ n;¤-n
`;
