/* English, German, French, Spanish, Italian, Portuguese, Dutch, Polish, Czech, Turkish, Russian,
 * Korean, Japanese and Chinese, roughly in that order. */
#include "core/io/sheet/vocabulary.h"

/* clang-format off */
static const LuVocabulary vocabularies[] = {
    [LU_WORD_JOB] = {
        .whole = "|job|jobs|job name|jobname|job id|jobid|job no|job nr|job number|job #|"
                 "job code|job machine|jobs machines|task|tasks|task name|task id|auftrag|"
                 "auftrage|auftragsname|aufgabe|tache|taches|travail|trabajo|trabajos|tarea|"
                 "lavoro|commessa|tarefa|trabalho|taak|opdracht|zlecenie|zadanie|zakazka|is adi|"
                 "задание|работа|작업|작업명|작업 명|작업 이름|작업번호|작업 번호|ジョブ|"
                 "ジョブ名|作業|作業名|作业|任务|工件|",
    },
    [LU_WORD_ORDER] = {
        .whole = "|order|orders|order no|order nr|order number|order id|order #|work order|"
                 "workorder|work order no|work order number|wo|wo no|wo #|wo number|mo|"
                 "production order|prod order|shop order|id|code|ref|reference|batch|lot|"
                 "batch no|lot no|auftragsnummer|auftragsnr|auftrags nr|auftrag nr|"
                 "fertigungsauftrag|fa|fa nr|charge|of|n of|no of|ordre|commande|"
                 "ordre de fabrication|orden|pedido|orden de trabajo|orden de fabricacion|ot|"
                 "ordine|ordem|ordernummer|zamowienie|is emri|siparis|заказ|주문|주문번호|"
                 "주문 번호|오더|오더번호|수주번호|작업지시|작업지시번호|지시번호|로트|注文|"
                 "注文番号|オーダー|製番|订单|订单号|工单|工单号|ord|",
    },
    [LU_WORD_PART] = {
        .whole = "|name|part|parts|part name|part no|part number|part #|item|item name|item no|"
                 "item number|item code|product|product name|product code|article|sku|model|"
                 "description|workpiece|component|project|teil|teile|bauteil|artikel|"
                 "artikelnummer|artikelnr|produkt|bezeichnung|benennung|werkstuck|nom|piece|"
                 "produit|designation|nombre|pieza|producto|articulo|descripcion|nome|pezzo|"
                 "prodotto|articolo|peca|produto|naam|onderdeel|nazwa|czesc|nazev|dil|parca|"
                 "urun|деталь|изделие|наименование|название|이름|품명|품목|품목명|품번|제품|"
                 "제품명|부품|부품명|모델|名前|品名|品番|製品|部品|名称|产品|零件|bom|"
 "bill of material|bill of materials|stuckliste|nomenclature|routing|",
    },
    [LU_WORD_NUMBER] = {
        .whole = "|no|nr|#|num|number|row|row no|line|line no|index|idx|pos|position|seq|seq no|"
                 "sequence|rank|s no|sl no|sr no|s n|unnamed 0|lfd nr|nummer|zeile|reihenfolge|"
                 "numero|rang|lp|sira|sira no|п п|no п п|번호|순번|순서|연번|番号|順番|序号|",
    },
    [LU_WORD_DUE] = {
        .whole = "|due|dd|dj|d j|delivery|ship by|need by|needed by|required|required by|"
                 "promised|finish by|target|termin|frist|lieferung|delai|livraison|entrega|"
                 "plazo|consegna|prazo|срок|기한|",
        .words = "|due|duedate|deadline|echeance|vencimiento|scadenza|vencimento|leverdatum|"
                 "vervaldatum|termin|teslim|срок|promised|",
        .parts = "|delivery date|delivery time|ship date|shipping date|promise date|"
                 "promised date|required date|requested date|need date|need by|target date|"
                 "delivery week|ship week|lieferwoche|liefer kw|"
                 "liefertermin|lieferdatum|endtermin|wunschtermin|kundentermin|fallig|"
                 "date de livraison|date livraison|date limite|de entrega|fecha entrega|"
                 "data entrega|fecha limite|consegna|납기|마감|납품일|출하일|納期|期限|締切|"
                 "交期|交货期|交货日期|截止|",
    },
    [LU_WORD_RELEASE] = {
        .whole = "|rj|r j|ready|ready time|ready date|ready at|available|available from|"
                 "available at|availability|not before|material ready|starttermin|verfugbar|"
                 "material in|material available|"
                 "verfugbar ab|disponible|disponibilite|투입|투입일|",
        .words = "|release|released|releasedate|arrival|earliest|disponibilite|liberacion|"
                 "llegada|disponibilidad|rilascio|liberacao|",
        .parts = "|freigabe|fruhest|au plus tot|투입가능|투입 가능|착수가능|착수 가능|시작가능|"
                 "시작 가능|도착|입고일|릴리스|着手可能|リリース|释放|到达|",
    },
    [LU_WORD_WEIGHT] = {
        .whole = "|weight|weights|wj|w j|job weight|weighting|tardiness weight|priority weight|"
                 "importance|penalty|gewicht|gewichtung|poids|ponderation|peso|ponderacion|waga|"
                 "vaha|вес|가중치|중요도|重み|权重|",
    },
    [LU_WORD_PRIORITY] = {
        .whole = "|urgency|rush|urgent|",
        .words = "|priority|prio|prioritat|priorite|prioridad|priorita|prioridade|prioriteit|"
                 "priorytet|oncelik|приоритет|",
        .parts = "|우선순위|우선 순위|優先|优先|",
    },
    [LU_WORD_FAMILY] = {
        .whole = "|group|product group|setup group|part group|gruppe|produktgruppe|rustgruppe|"
                 "groupe|grupo|gruppo|groep|grupa|группа|그룹|계열|グループ|",
        .words = "|family|famille|familia|famiglia|rodzina|семеиство|",
        .parts = "|familie|제품군|품목군|패밀리|ファミリ|产品族|",
    },
    [LU_WORD_PINNED] = {
        .whole = "|pinned|pin|locked|fixed|fixiert|epingle|fijado|고정|固定|",
    },
    [LU_WORD_QUANTITY] = {
        .whole = "|count|units|pieces|amount|lot size|batch size|stuck|stk|piezas|pezzi|개수|",
        .words = "|qty|quantity|quantities|pcs|anzahl|quantite|qte|cantidad|cant|quantita|qta|"
                 "quantidade|qtd|aantal|ilosc|mnozstvi|pocet|miktar|adet|количество|кол|",
        .parts = "|menge|stuckzahl|losgrosse|수량|数量|個数|",
    },
    [LU_WORD_MACHINE] = {
        .whole = "|machine|machines|machine name|machine id|machine no|machine job|"
                 "machines jobs|work center|work centre|workcenter|workcentre|work ctr|wc|"
                 "stations|mach|mc|workplace|wrk ctr|resources|호기|"
                 "workstation|work station|station|resource|equipment|maschine|maschinen|"
                 "kostenstelle|arbeitsplatz|ressource|anlage|poste|poste de charge|poste de travail|maquina|"
                 "maquinas|centro de trabajo|puesto|recurso|macchina|maszyna|stanowisko|stroj|"
                 "makine|станок|기계|기계명|설비|설비명|장비|작업장|機械|設備|机器|设备|eqp|"
                 "equip|centro trabajo|centro trabalho|centro de trabalho|centro di lavoro|",
        .words = "|machine|workcenter|workcentre|workstation|resource|equipment|arbeitsplatz|",
        .parts = "|work center|work centre|",
    },
    [LU_WORD_STEP] = {
        .whole = "|op|ops|opr|operations|steps|stages|activity|vorg|op no|op nr|op #|op seq|oper|"
                 "operation|operation no|operation name|"
                 "operation number|operation id|step|step no|stage|process|routing step|vorgang|"
                 "vorgangsnummer|arbeitsgang|avo|schritt|etape|phase|operacion|paso|etapa|"
                 "operazione|fase|operacao|bewerking|operacja|operace|операция|공정|공정명|"
                 "공정순서|공정 순서|공정번호|工程|工序|",
    },
    [LU_WORD_TIME] = {
        .whole = "|time|times|duration|pj|pij|processing|processing time|processing times|"
                 "process time|proc time|run|run time|runtime|cycle time|operation time|op time|"
                 "std time|standard time|machine time|zeit|zeiten|dauer|laufzeit|"
                 "stuckzeit|einzelzeit|maschinenzeit|unit time|piece time|ct|c t|표준시간|"
                 "사이클타임|bearbeitungszeit|vorgabezeit|temps|duree|temps operatoire|tiempo|duracion|"
                 "tiempo de proceso|tempo|durata|duracao|tijd|duur|czas|cas|sure|время|시간|"
                 "가공시간|가공 시간|작업시간|작업 시간|소요시간|소요 시간|처리시간|공정시간|"
                 "時間|加工時間|作業時間|时间|加工时间|工时|",
        .words = "|time|duration|zeit|dauer|temps|duree|tiempo|duracion|tempo|durata|duracao|"
                 "hours|hrs|minutes|mins|stunden|heures|horas|",
    },
    [LU_WORD_DATE] = {
        .whole = "|date|datum|fecha|data|tarih|дата|날짜|일자|日付|日期|",
    },
    [LU_WORD_SETUP] = {
        .whole = "|set up|set up time|rusten|reglage|",
        .words = "|setup|setups|changeover|rusten|",
        .parts = "|rustzeit|reglage|de preparacion|attrezzaggio|"
                 "준비시간|준비 시간|셋업|段取|",
    },
    [LU_WORD_TOTAL] = {
        .whole = "|total|totals|sum|subtotal|sub total|grand total|overall|σ|summe|gesamt|"
                 "gesamtsumme|zwischensumme|insgesamt|ergebnis|gesamtergebnis|somme|totaux|"
                 "sous total|total general|suma|totales|totale|soma|totaal|razem|celkem|toplam|"
                 "итого|всего|сумма|합계|합 계|총계|소계|총합|총합계|계|合計|小計|総計|計|合计|"
                 "小计|总计|",
        .words = "|total|totals|sum|subtotal|summe|zwischensumme|ergebnis|somme|suma|totale|"
                 "totaal|razem|celkem|toplam|итого|всего|총|",
        .parts = "|gesamt|합계|소계|총계|총시간|총가공|총작업|合計|小計|合计|总|",
    },
    [LU_WORD_START] = {
        .words = "|start|starts|started|begin|beginn|startzeit|debut|inicio|inizio|",
        .parts = "|시작|開始|开始|",
    },
    [LU_WORD_FINISH] = {
        .words = "|finish|finishes|finished|end|ende|fin|fine|fim|leave|leaves|",
        .parts = "|종료|완료|終了|完了|结束|",
    },
    [LU_WORD_RESULT] = {
        .whole = "|end|ends|end time|end date|ende|fin|flow time|lead time|waiting|wait|"
                 "waiting time|wait time|blocked|durchlaufzeit|종료|완료|종료시간|완료시간|",
        .words = "|completion|late|lateness|tardiness|tardy|earliness|slack|delay|idle|makespan|"
                 "queue|actual|average|avg|verspatung|verzug|retard|retraso|ritardo|atraso|",
        .parts = "|지연|유휴|여유|평균|遅れ|延迟|",
    },
    [LU_WORD_OTHER] = {
        .whole = "|material|type|category|colour|color|size|week|year|month|day|shift|plant|"
                 "site|value|po|so|rev|version|level|area|volume|typ|farbe|kw|woche|jahr|werk|"
                 "wert|semaine|semana|tipo|재질|규격|단위|구분|",
        .words = "|customer|client|cust|supplier|vendor|note|notes|comment|comments|remark|"
                 "remarks|status|price|cost|costs|revenue|margin|profit|rate|length|width|"
                 "height|depth|thickness|diameter|mass|kg|lb|lbs|mm|cm|eur|usd|gbp|krw|€|$|£|₩|"
                 "¥|%|percent|zip|postcode|phone|drawing|revision|operator|planner|owner|stock|"
                 "balance|payment|invoice|capacity|efficiency|utilization|utilisation|oee|"
                 "distance|km|miles|latitude|longitude|lat|lng|lon|"
                 "speed|power|energy|kwh|psi|demand|inventory|workers|operators|crew|"
                 "scrap|yield|temperature|uom|created|entered|kunde|lange|breite|hohe|dicke|plz|prix|"
                 "cout|longueur|largeur|commentaire|remarque|cliente|precio|coste|costo|largo|"
                 "ancho|notas|observaciones|prezzo|preco|klant|prijs|klient|cena|uwagi|musteri|"
                 "клиент|заказчик|цена|",
        .parts = "|order date|kunden|preis|kosten|bemerkung|kommentar|durchmesser|zeichnung|"
                 "고객|거래처|비고|메모|단가|금액|가격|중량|길이|두께|담당|상태|도면|顧客|"
                 "得意先|備考|単価|金額|重量|客户|备注|单价|",
    },
    [LU_WORD_STAGE] = {
        .words = "|machine|station|stage|cell|cnc|cut|cutting|saw|sawing|laser|punch|press|bend|"
                 "bending|form|forming|cast|casting|forge|turn|turning|lathe|mill|milling|drill|"
                 "drilling|bore|grind|grinding|deburr|weld|welding|wash|washing|clean|cleaning|"
                 "heat|oven|dry|drying|cure|mix|mixing|fill|filling|sand|sanding|polish|paint|"
                 "painting|coat|coating|plating|print|printing|assembly|assemble|test|testing|"
                 "prep|preparation|check|trim|soak|blast|anneal|hone|lap|tap|rinse|etch|sew|"
                 "inspect|inspection|qc|pack|packing|packaging|finishing|maschine|sagen|"
                 "schneiden|stanzen|biegen|drehen|frasen|bohren|schleifen|schweissen|lackieren|"
                 "montage|prufen|verpacken|poste|decoupe|sciage|pliage|tournage|fraisage|"
                 "percage|soudure|soudage|peinture|assemblage|maquina|corte|torno|fresado|"
                 "taladro|soldadura|pintura|montaje|macchina|taglio|tornitura|fresatura|"
                 "saldatura|резка|сварка|",
        .parts = "|기계|설비|절단|선반|밀링|드릴|연삭|연마|용접|도장|조립|검사|포장|프레스|절곡|"
                 "세척|열처리|切断|旋盤|フライス|研削|溶接|塗装|組立|検査|切割|车削|铣削|焊接|"
                 "装配|",
    },
    [LU_WORD_STATISTIC] = {
        .whole = "|average|avg|mean|median|min|max|minimum|maximum|count|load|capacity|"
                 "mittelwert|durchschnitt|moyenne|promedio|media|среднее|평균|최대|최소|平均|",
        .words = "|average|avg|mean|capacity|available|availability|utilization|utilisation|"
                 "workload|hours|minutes|rate|cost|kapazitat|auslastung|stunden|capacite|",
        .parts = "|평균|가동|부하|능력|平均|",
    },
    [LU_WORD_FOOTER] = {
        .words = "|page|printed|exported|generated|created|records|rows|report|note|notes|"
                 "source|legend|signed|approved|prepared|seite|gedruckt|erstellt|stand|hinweis|"
                 "datensatze|imprime|remarque|pagina|nota|",
        .parts = "|end of|작성|출력|페이지|비고|",
    },
    [LU_WORD_UNIT] = {
        .words = "|unit|units|uom|un|einheit|me|unite|unidad|unita|unidade|eenheid|jednostka|",
        .parts = "|einheit|단위|単位|单位|",
    },
    [LU_WORD_COLOUR] = {
        .whole = "|colour|color|farbe|couleur|colore|cor|색상|색|色|颜色|",
    },
    [LU_WORD_WEEK] = {
        .words = "|week|weeks|wk|cw|ww|kw|woche|semaine|semana|settimana|tydzien|tyden|hafta|"
                 "неделя|주|",
        .parts = "|woche|주차|週|周|",
    },
    [LU_WORD_PIECE] = {
        .whole = "|pc|pcs|pce|piece|pieces|part|parts|unit|units|item|items|ea|each|u|stk|st|"
                 "stck|stuck|teil|unite|pieza|piezas|pza|pz|pezzo|ud|un|unidad|peca|stuk|szt|ks|"
                 "adet|шт|개|개당|個|件|",
    },
    [LU_WORD_BATCH] = {
        .whole = "|batch|lot|job|order|run|load|setup|los|charge|auftrag|lote|lotto|로트|배치|"
                 "회|건|ロット|批|",
    },
    [LU_WORD_MEASURE] = {
        .words = "|price|cost|costs|revenue|margin|profit|amount|balance|payment|invoice|value|"
                 "eur|usd|gbp|krw|€|$|£|₩|¥|%|percent|kg|g|lb|lbs|ton|tons|mm|cm|m|ft|l|kwh|"
                 "psi|customer|client|supplier|vendor|zip|postcode|phone|kunde|prix|cout|"
                 "precio|coste|costo|prezzo|preco|prijs|cena|цена|betrag|saldo|montant|importe|",
        .parts = "|preis|kosten|betrag|kunden|고객|단가|금액|가격|単価|金額|单价|",
    },
    [LU_WORD_STATUS] = {
        .words = "|status|state|zustand|statut|etat|estado|stato|статус|",
        .parts = "|상태|状態|状态|",
    },
    [LU_WORD_FINISHED] = {
        .whole = "|done|complete|completed|finished|closed|shipped|delivered|teco|fertig|erledigt|"
                 "abgeschlossen|geliefert|termine|cloture|terminado|completado|cerrado|finito|"
                 "concluido|gereed|완료|작업완료|생산완료|종료|마감|完了|完成|已完成|",
        .words = "|done|complete|completed|finished|made|produced|good|fertig|gefertigt|gutmenge|"
                 "istmenge|produite|producida|",
        .parts = "|완료|생산수량|실적|完了|完成|",
    },
    [LU_WORD_CANCELLED] = {
        .whole = "|cancelled|canceled|cancel|void|voided|storniert|annule|cancelado|anulado|"
                 "annullato|취소|取消|キャンセル|",
    },
    [LU_WORD_AFTER] = {
        .whole = "|after|after job|comes after|follows|depends on|waits for|",
        .words = "|predecessor|predecessors|vorganger|predecesseur|predecesor|predecesoras|",
        .parts = "|선행|先行|前置|",
    },
    [LU_WORD_INTO] = {
        .whole = "|goes into|goes in|feeds|feeds into|parent|parent job|parent order|parent wo|"
                 "next assembly|",
        .words = "|successor|successors|nachfolger|successeur|",
        .parts = "|후행|후속|상위 작업|상위작업|",
    },
    [LU_WORD_COMPONENT] = {
        .words = "|component|components|material|materials|ingredient|komponente|composant|"
                 "componente|",
        .parts = "|자재|구성품|資材|物料|",
    },
    [LU_WORD_BATCH_SIZE] = {
        .parts = "|batch size|lot size|load size|batch qty|batch quantity|per batch|per load|"
                 "losgrosse|chargengrosse|taille de lot|de lote|배치 크기|배치크기|로트 크기|로트크기|",
    },
    [LU_WORD_YES] = {
        .whole = "|yes|y|x|true|1|pinned|ja|wahr|oui|vrai|si|sim|да|예|네|はい|是|",
    },
    [LU_WORD_NO] = {
        .whole = "|no|n|false|0|nein|falsch|non|faux|nao|nee|нет|아니오|아니요|いいえ|否|",
    },
};
/* clang-format on */

const LuVocabulary *lu_vocabulary(LuWord word)
{
    return &vocabularies[word];
}

const char *lu_unit_vocabulary(LuUnit unit)
{
    static const char *const units[] = {
        [LU_UNIT_SECOND] = "|s|sec|secs|second|seconds|sek|sekunden|secondes|seg|segundos|secondi|"
                           "сек|초|秒|",
        [LU_UNIT_MINUTE] = "|min|mins|mn|minute|minutes|minuten|minutos|minuti|minuty|dk|мин|분|分|"
                           "分钟|",
        [LU_UNIT_HOUR] =
            "|h|hr|hrs|hur|hour|hours|std|stunde|stunden|heure|heures|hora|horas|ore|uur|"
            "godz|hod|saat|ч|час|시간|時間|小时|",
        [LU_UNIT_DAY] = "|days|day|tage|jours|dias|giorni|dagen|dni|дни|일|日|天|",
    };

    return units[unit];
}
