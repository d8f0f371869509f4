// Country names in lower case, from ISO 3166 and widely used data sets. A test holds both lists to
// what the real releases make of them.

const ALIKE = `
afghanistan|albania|algeria|american samoa|andorra|angola|anguilla|antarctica|antigua & barbuda|
antigua and barbuda|argentina|armenia|aruba|australia|austria|azerbaijan|bahamas|bahamas, the|
bahrain|bangladesh|barbados|belarus|belgium|belize|benin|bermuda|bhutan|bolivia|
bolivia (plurinational state of)|bonaire, sint eustatius and saba|bosnia|bosnia & herzegovina|
bosnia and herzegovina|bosnia-herzegovina|botswana|bouvet island|brazil|
british indian ocean territory|british virgin islands|brunei|brunei darussalam|bulgaria|
burkina faso|burma|burundi|cabo verde|cambodia|cameroon|canada|cape verde|caribbean netherlands|
cayman islands|central african republic|chad|chile|china|christmas island|
cocos (keeling) islands|colombia|comoros|congo|congo (brazzaville)|congo (kinshasa)|
congo - brazzaville|congo - kinshasa|congo, democratic republic of the|cook islands|costa rica|
cote d'ivoire|croatia|cuba|curacao|curaçao|cyprus|czech republic|czechia|côte d'ivoire|
côte d’ivoire|dem. rep. congo|democratic people's republic of korea|
democratic republic of the congo|denmark|djibouti|dominica|dominican republic|dr congo|
east timor|ecuador|egypt|el salvador|equatorial guinea|eritrea|estonia|ethiopia|falkland islands|
falkland islands (malvinas)|faroe islands|federated states of micronesia|fiji|finland|france|
french guiana|french polynesia|french southern territories|gabon|gambia|gambia, the|georgia|
germany|ghana|gibraltar|great britain|greece|greenland|grenada|guadeloupe|guam|guatemala|
guernsey|guinea|guinea bissau|guinea-bissau|guyana|haiti|heard & mcdonald islands|
heard island and mcdonald islands|holy see|honduras|hong kong|hungary|iceland|india|indonesia|
iran|iran (islamic republic of)|iraq|ireland|isle of man|israel|italy|ivory coast|jamaica|japan|
jersey|jordan|kazakhstan|kenya|kingdom of the netherlands|kiribati|korea|korea, south|kuwait|
kyrgyz republic|kyrgyzstan|lao people's democratic republic|laos|latvia|lebanon|lesotho|liberia|
libya|liechtenstein|lithuania|luxembourg|macao|macau|macedonia|macedonia, fyr|madagascar|malawi|
malaysia|maldives|mali|malta|marshall islands|martinique|mauritania|mauritius|mayotte|mexico|
micronesia (federated states of)|micronesia, federated states of|moldova|monaco|mongolia|
montenegro|montserrat|morocco|mozambique|myanmar|namibia|nauru|nepal|netherlands|new caledonia|
new zealand|nicaragua|niger|nigeria|niue|norfolk island|north korea|north macedonia|
northern mariana islands|norway|oman|pakistan|palau|palestine|panama|papua new guinea|paraguay|
peru|philippines|pitcairn|pitcairn islands|poland|portugal|puerto rico|qatar|republic of ireland|
republic of korea|republic of moldova|reunion|romania|russia|russian federation|rwanda|réunion|
saint barthélemy|saint helena|saint kitts and nevis|saint lucia|saint martin (french part)|
saint pierre and miquelon|saint vincent and the grenadines|samoa|san marino|
sao tome and principe|saudi arabia|senegal|serbia|seychelles|sierra leone|singapore|sint maarten|
sint maarten (dutch part)|slovak republic|slovakia|slovenia|solomon islands|somalia|south africa|
south georgia & south sandwich islands|south georgia and the south sandwich islands|south korea|
south sudan|spain|sri lanka|st. barthélemy|st. helena|st. kitts & nevis|st. lucia|
st. pierre & miquelon|st. vincent & grenadines|state of palestine|sudan|suriname|
svalbard & jan mayen|svalbard and jan mayen islands|swaziland|sweden|switzerland|syria|
syrian arab republic|são tomé & príncipe|taiwan|tajikistan|tanzania|thailand|timor-leste|togo|
tokelau|tonga|trinidad|trinidad & tobago|trinidad and tobago|tunisia|turkey|turkmenistan|
turks & caicos islands|turks and caicos islands|tuvalu|u.s. virgin islands|uae|uganda|uk|ukraine|
united arab emirates|united kingdom|united kingdom of great britain and northern ireland|
united republic of tanzania|united states|united states minor outlying islands|
united states of america|united states virgin islands|uruguay|us|usa|uzbekistan|vanuatu|
vatican city|venezuela|venezuela (bolivarian republic of)|viet nam|vietnam|wallis & futuna|
wallis and futuna islands|west bank and gaza|western sahara|yemen|zaire|zambia|zimbabwe`;

/** Names that plotly.js takes for the same country before and after 4. */
export const READ_ALIKE: ReadonlySet<string> = new Set(ALIKE.trim().split(/\|\n?/));

/** Names that plotly.js 4 no longer knows, each with one that it does. */
export const RENAMED: ReadonlyMap<string, string> = new Map([
  ['congo, dem. rep.', 'Democratic Republic of the Congo'],
  ['congo, rep.', 'Congo (Brazzaville)'],
  ['congo, republic of the', 'Congo (Brazzaville)'],
  ['korea, rep.', 'South Korea'],
  ["korea, dem. people's rep.", 'North Korea'],
  ['yemen, rep.', 'Yemen'],
  ['hong kong, china', 'Hong Kong'],
  ['hong kong sar, china', 'Hong Kong'],
  ['hong kong sar china', 'Hong Kong'],
  ['macao sar china', 'Macao'],
  ['macao sar, china', 'Macao'],
  ['myanmar (burma)', 'Myanmar'],
  ['palestinian territories', 'Palestine'],
  ['west bank', 'Palestine'],
  ['egypt, arab rep.', 'Egypt'],
  ['iran, islamic rep.', 'Iran'],
  ['venezuela, rb', 'Venezuela'],
  ['lao pdr', 'Laos'],
  ['taiwan*', 'Taiwan'],
  ['mainland china', 'China'],
  ['falkland islands (islas malvinas)', 'Falkland Islands'],
  ['dominican rep.', 'Dominican Republic'],
  ['eq. guinea', 'Equatorial Guinea'],
  ['solomon is.', 'Solomon Islands'],
  ['bosnia and herz.', 'Bosnia and Herzegovina'],
]);
