import type { ColumnId } from "./vocabulary.ts";

/** Headings in German, French, Spanish and Chinese. */
export const TRANSLATED: Partial<Record<ColumnId, string>> = {
  tag: "Messstelle|Messstellen-Nr|Meßstelle|MSR-Stelle|MSR-Nr|Stellen-Nr|Tag-Nr|KKS|Ventil|Repère|Repère vanne|Vanne|Etiqueta|Válvula|位号|仪表位号|阀门位号",
  case: "Betriebsfall|Lastfall|Fall|Betriebspunkt|Cas|Cas de fonctionnement|Régime|Caso|Condición|工况",
  service: "Zustand|Aggregatzustand|État|État du fluide|Estado|Fase|相态|状态|介质状态|流体状态",
  description: "Beschreibung|Bezeichnung|Aufgabe|Désignation|Descripción|Servicio|用途|描述",
  notes: "Bemerkung|Bemerkungen|Remarques|Observations|Observaciones|Notas|备注",
  "fluid.name": "Stoff|Fluide|Fluido|介质|介质名称|流体|流体名称",
  flow: "Durchfluss|Durchfluß|Massenstrom|Volumenstrom|Durchsatz|Menge|Débit|Débit massique|Débit volumique|Caudal|Flujo|Caudal másico|流量|质量流量|体积流量",
  p1: "Vordruck|Eingangsdruck|Eintrittsdruck|Druck vor Ventil|Pression amont|Pression d'entrée|Pression entrée|Presión entrada|Presión de entrada|Presión aguas arriba|阀前压力|入口压力|进口压力",
  p2: "Nachdruck|Hinterdruck|Ausgangsdruck|Austrittsdruck|Druck nach Ventil|Pression aval|Pression de sortie|Pression sortie|Presión salida|Presión de salida|Presión aguas abajo|阀后压力|出口压力",
  dp: "Differenzdruck|Druckdifferenz|Druckverlust|Druckabfall|Perte de charge|Pression différentielle|Caída de presión|Presión diferencial|压差|压降",
  t1: "Temperatur|Betriebstemperatur|Eingangstemperatur|Eintrittstemperatur|Température amont|Température de service|Temperatura|Temperatura de entrada|Temperatura de operación|温度|操作温度|入口温度|介质温度",
  "fluid.density": "Dichte|Betriebsdichte|Masse volumique|Densidad|密度|操作密度",
  "fluid.specificGravity":
    "Relative Dichte|Densité relative|Densité|Gravedad específica|Densidad relativa|比重|相对密度",
  "fluid.vaporPressure":
    "Dampfdruck|Pression de vapeur|Tension de vapeur|Presión de vapor|饱和蒸汽压|饱和蒸气压|汽化压力|蒸气压",
  "fluid.criticalPressure": "Kritischer Druck|Pression critique|Presión crítica|临界压力",
  "fluid.viscosity": "Viskosität|Viskositaet|Zähigkeit|Viscosité|Viscosidad|粘度|黏度|动力粘度",
  "fluid.molarMass":
    "Molmasse|Molare Masse|Molekulargewicht|Masse molaire|Poids moléculaire|Peso molecular|Masa molar|分子量|摩尔质量",
  "fluid.gamma": "Isentropenexponent|Rapport des chaleurs spécifiques|Relación de calores específicos|比热比|绝热指数",
  "fluid.Z": "Realgasfaktor|Facteur de compressibilité|Factor de compresibilidad|压缩系数|压缩因子",
  "valve.size": "Nennweite|Ventilnennweite|Diamètre nominal|Diámetro nominal|公称通径|阀门口径",
  "valve.type": "Bauart|Ventiltyp|Type de vanne|Tipo de válvula|阀门型式|阀体型式",
  "design.pressure": "Auslegungsdruck|Pression de calcul|Presión de diseño|设计压力",
  "design.temperature": "Auslegungstemperatur|Température de calcul|Temperatura de diseño|设计温度",
  "pipe.both": "Rohrleitung|Tuyauterie|Tubería|管道规格|管径",
};

/** Of a heading, in those languages; `keyOf` takes the accents off. */
export const TRANSLATED_CASES: Record<string, string> = {
  最小: "Min",
  正常: "Normal",
  最大: "Max",
  Mín: "Min",
  Máx: "Max",
  mín: "Min",
  máx: "Max",
};
