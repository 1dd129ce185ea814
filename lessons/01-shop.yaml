format: 1
edition: 2
title:
  en: The shop and its chart
  ru: Система и её диаграмма
  uk: Система та її діаграма
goal:
  en: Read from a Gantt chart who works when, and how long the whole schedule is.
  ru: Научиться читать по диаграмме Ганта, кто когда работает и какова длина расписания.
  uk: Навчитися читати з діаграми Ганта, хто коли працює і яка довжина розкладу.
text:
  en: |
    Three cars wait at a garage when it opens. Each car is a **job**, and passes three
    **stages** in turn:

    - the reception, which takes α minutes;
    - one of m repair bays, which takes β;
    - the wash, which takes γ.

    The reception, each bay and the wash are **processors**. A processor serves one job at a
    time, and never breaks off. When can the garage close?
  ru: |
    К открытию автосервиса ждут три автомобиля. Каждый автомобиль — это **работа**, и он проходит
    по очереди три **этапа**:

    - приёмку, которая длится α минут;
    - один из m ремонтных постов, это β;
    - мойку, это γ.

    Приёмка, каждый пост и мойка — это **процессоры**. Процессор выполняет одну работу за раз и
    без прерываний. Когда сервис сможет закрыться?
  uk: |
    На відкриття автосервісу чекають три автомобілі. Кожен автомобіль — це **робота**, і він
    проходить по черзі три **етапи**:

    - приймання, що триває α хвилин;
    - один із m ремонтних постів, це β;
    - мийку, це γ.

    Приймання, кожен пост і мийка — це **процесори**. Процесор виконує одну роботу за раз і без
    переривань. Коли сервіс зможе зачинитися?
instance:
  m: 2
  alpha: [2, 1, 3]
  beta: [7, 2, 2]
  gamma: [2, 2, 1]
assume:
  - n = 3
  - m = 2
  - L 1 = 2
  - finish 1 < length
  - processor 3 = processor 2
  - finish 2 < start 3
recap:
  - en: Each job passes three stages in turn, and a processor serves one job at a time.
    ru: Работа проходит три этапа по очереди, а процессор выполняет одну работу за раз.
    uk: Робота проходить три етапи по черзі, а процесор виконує одну роботу за раз.
  - en: Stage 2 has m processors, so one job can overtake another there.
    ru: На этапе 2 процессоров m, поэтому там одна работа может обогнать другую.
    uk: На етапі 2 процесорів m, тому там одна робота може обігнати іншу.
  - en: The schedule length is the time at which the last job leaves stage 3.
    ru: Длина расписания — момент, когда последняя работа покидает этап 3.
    uk: Довжина розкладу — момент, коли остання робота залишає етап 3.

tasks:
  - choose:
      en: |
        This is the whole morning as a **Gantt chart**. Time runs to the right. Each row is a
        processor, and each bar is a job, with its number on it. Rows 2·1 and 2·2 are the two
        bays.

        Which car leaves its bay first?
      ru: |
        Вот всё утро в виде **диаграммы Ганта**. Время идёт вправо. Строка — это процессор,
        полоса — работа с её номером. Строки 2·1 и 2·2 — два поста.

        Какой автомобиль первым покидает пост?
      uk: |
        Ось увесь ранок у вигляді **діаграми Ганта**. Час іде праворуч. Рядок — це процесор,
        смуга — робота з її номером. Рядки 2·1 і 2·2 — два пости.

        Який автомобіль першим залишає пост?
    at: end
    shuffle: true
    options:
      - text:
          en: Car 1
          ru: Автомобиль 1
          uk: Автомобіль 1
        right: L 1 = 1
        feedback:
          en: It enters a bay first, but stays there until {finish 1}.
          ru: Он первым заезжает на пост, но стоит там до момента {finish 1}.
          uk: Він першим заїжджає на пост, але стоїть там до моменту {finish 1}.
      - text:
          en: Car 2
          ru: Автомобиль 2
          uk: Автомобіль 2
        right: L 1 = 2
        feedback:
          en: |
            Yes, at {finish 2}. It started later than car 1, and **overtook** it in the other
            bay.
          ru: |
            Да, в момент {finish 2}. Он начал позже автомобиля 1 и **обогнал** его на другом
            посту.
          uk: |
            Так, у момент {finish 2}. Він почав пізніше за автомобіль 1 і **обігнав** його на
            іншому посту.
      - text:
          en: Car 3
          ru: Автомобиль 3
          uk: Автомобіль 3
        right: L 1 = 3
        feedback:
          en: It only reaches a bay at {start 3}.
          ru: Он попадает на пост только в момент {start 3}.
          uk: Він потрапляє на пост лише в момент {start 3}.
    hint:
      - en: In rows 2·1 and 2·2, find the bar whose right end is furthest to the left.
        ru: В строках 2·1 и 2·2 найдите полосу, правый конец которой левее всех.
        uk: У рядках 2·1 і 2·2 знайдіть смугу, правий кінець якої найлівіший.
      - en: Cars 1, 2 and 3 leave their bays at {finish 1}, {finish 2} and {finish 3}.
        ru: Автомобили 1, 2 и 3 покидают посты в моменты {finish 1}, {finish 2} и {finish 3}.
        uk: Автомобілі 1, 2 і 3 залишають пости в моменти {finish 1}, {finish 2} і {finish 3}.

  - choose:
      en: What do the dots between bars 2 and 3 in row 2·{processor 3} mean?
      ru: Что означают точки между полосами 2 и 3 в строке 2·{processor 3}?
      uk: Що означають крапки між смугами 2 і 3 у рядку 2·{processor 3}?
    at: end
    shuffle: true
    options:
      - text:
          en: Car 3 is queueing for the bay
          ru: Автомобиль 3 стоит в очереди на пост
          uk: Автомобіль 3 стоїть у черзі на пост
        feedback:
          en: "Look at stage 1: car 3 is still at the reception until {A 3}."
          ru: "Посмотрите на этап 1: автомобиль 3 на приёмке до момента {A 3}."
          uk: "Погляньте на етап 1: автомобіль 3 на прийманні до моменту {A 3}."
      - text:
          en: The repair of car 2 is paused
          ru: Ремонт автомобиля 2 прерван
          uk: Ремонт автомобіля 2 перервано
        feedback:
          en: Work is never broken off. Car 2 is done with the bay at {finish 2}.
          ru: Прерываний не бывает. Автомобиль 2 освобождает пост в момент {finish 2}.
          uk: Переривань не буває. Автомобіль 2 звільняє пост у момент {finish 2}.
      - text:
          en: The bay is empty
          ru: Пост пустует
          uk: Пост порожній
        right: true
        feedback:
          en: |
            Yes. It is **idle** from {finish 2} to {start 3}, until car 3 comes from the
            reception.
          ru: |
            Да. Он **простаивает** с момента {finish 2} до {start 3}, пока автомобиль 3 не
            приедет с приёмки.
          uk: |
            Так. Він **простоює** з моменту {finish 2} до {start 3}, доки автомобіль 3 не приїде
            з приймання.
    hint:
      - en: Where is car 3 at that time? Look straight up, at stage 1.
        ru: Где в это время автомобиль 3? Посмотрите выше, на этап 1.
        uk: Де в цей час автомобіль 3? Погляньте вище, на етап 1.
      - en: Car 2 has left the bay, and car 3 is at the reception until {A 3}.
        ru: Автомобиль 2 уже покинул пост, а автомобиль 3 на приёмке до момента {A 3}.
        uk: Автомобіль 2 вже залишив пост, а автомобіль 3 на прийманні до моменту {A 3}.

  - choose:
      en: |
        The **schedule length** is the time from opening until all the work is done. What is
        it here?
      ru: |
        **Длина расписания** — это время от открытия до конца всех работ. Чему она равна
        здесь?
      uk: |
        **Довжина розкладу** — це час від відкриття до кінця всіх робіт. Чому вона дорівнює
        тут?
    at: end
    shuffle: true
    options:
      - text: "{finish 1}"
        feedback:
          en: That is when the last bay empties. Car 1 still has to be washed.
          ru: В этот момент пустеет последний пост. Автомобиль 1 ещё нужно помыть.
          uk: У цей момент звільняється останній пост. Автомобіль 1 ще треба помити.
      - text: "{length}"
        right: true
        feedback:
          en: |
            Yes: the right end of the last bar on stage 3. The algorithm finds this number
            without drawing anything.
          ru: |
            Да: это правый конец последней полосы этапа 3. Алгоритм находит это число, ничего не
            рисуя.
          uk: |
            Так: це правий кінець останньої смуги етапу 3. Алгоритм знаходить це число, нічого
            не малюючи.
      - text: "{total alpha + total beta + total gamma}"
        feedback:
          en: That is the sum of all durations. But processors work at the same time.
          ru: Это сумма всех длительностей. Но процессоры работают одновременно.
          uk: Це сума всіх тривалостей. Але процесори працюють одночасно.
    hint:
      - en: Which bar ends furthest to the right?
        ru: Какая полоса кончается правее всех?
        uk: Яка смуга закінчується найправіше?
      - en: The last car leaves the wash at {length}.
        ru: Последний автомобиль покидает мойку в момент {length}.
        uk: Останній автомобіль залишає мийку в момент {length}.

  - choose:
      en: |
        Another morning, with no chart. Car 1 comes first and never has to wait. It has
        α = {alpha 1}, β = {beta 1} and γ = {gamma 1}.

        The garage opens at time 0. When does the car drive away?
      ru: |
        Другое утро, диаграммы нет. Автомобиль 1 идёт первым и нигде не ждёт. У него
        α = {alpha 1}, β = {beta 1} и γ = {gamma 1}.

        Сервис открывается в момент 0. Когда автомобиль уедет?
      uk: |
        Інший ранок, діаграми немає. Автомобіль 1 іде першим і ніде не чекає. У нього
        α = {alpha 1}, β = {beta 1} і γ = {gamma 1}.

        Сервіс відчиняється в момент 0. Коли автомобіль поїде?
    instance:
      m: 2
      alpha: [3, 1]
      beta: [4, 5]
      gamma: [6, 2]
    assume:
      - done 1 = alpha 1 + beta 1 + gamma 1
    shuffle: true
    options:
      - text: "{gamma 1}"
        feedback:
          en: That is the wash alone. The reception and the repair come before it.
          ru: Это одна только мойка. До неё идут приёмка и ремонт.
          uk: Це сама лише мийка. Перед нею йдуть приймання та ремонт.
      - text: "{finish 1}"
        feedback:
          en: Then it leaves its bay, and still has to be washed.
          ru: В этот момент он покидает пост, а впереди ещё мойка.
          uk: У цей момент він залишає пост, а попереду ще мийка.
      - text: "{done 1}"
        right: true
        feedback:
          en: "Yes: {alpha 1} + {beta 1} + {gamma 1}, one stage after another."
          ru: "Да: {alpha 1} + {beta 1} + {gamma 1}, этап за этапом."
          uk: "Так: {alpha 1} + {beta 1} + {gamma 1}, етап за етапом."
    hint:
      - en: Each stage begins as soon as the one before it ends.
        ru: Каждый этап начинается, как только кончится предыдущий.
        uk: Кожен етап починається, щойно закінчиться попередній.
      - en: It leaves the reception at {A 1}, its bay at {finish 1}, and the wash at {done 1}.
        ru: |
          Он покидает приёмку в момент {A 1}, пост — в момент {finish 1}, мойку — в момент
          {done 1}.
        uk: |
          Він залишає приймання в момент {A 1}, пост — у момент {finish 1}, мийку — у момент
          {done 1}.

  - choose:
      en: |
        That morning car 1 is in the wash from {finish 1} to {done 1}. Car 2 leaves its bay at
        {finish 2}, and has γ = {gamma 2}.

        When does car 2 drive away?
      ru: |
        В то же утро автомобиль 1 моется с момента {finish 1} до {done 1}. Автомобиль 2 покидает
        пост в момент {finish 2}, его γ = {gamma 2}.

        Когда уедет автомобиль 2?
      uk: |
        Того ж ранку автомобіль 1 миється з моменту {finish 1} до {done 1}. Автомобіль 2 залишає
        пост у момент {finish 2}, його γ = {gamma 2}.

        Коли поїде автомобіль 2?
    instance:
      m: 2
      alpha: [3, 1]
      beta: [4, 5]
      gamma: [6, 2]
    assume:
      - finish 1 < finish 2
      - finish 2 < done 1
    shuffle: true
    options:
      - text: "{finish 2 + gamma 2}"
        feedback:
          en: Then two cars would be in the wash at once.
          ru: Тогда на мойке оказались бы два автомобиля сразу.
          uk: Тоді на мийці опинилися б два автомобілі одразу.
      - text: "{done 1}"
        feedback:
          en: Only then can its wash begin.
          ru: В этот момент его только начнут мыть.
          uk: У цей момент його тільки почнуть мити.
      - text: "{done 2}"
        right: true
        feedback:
          en: Yes. It waits for the wash until {done 1}, and is washed for {gamma 2}.
          ru: Да. Он ждёт мойку до момента {done 1}, затем прибавляем γ = {gamma 2}.
          uk: Так. Він чекає на мийку до моменту {done 1}, потім додаємо γ = {gamma 2}.
      - text: "{done 1 + finish 2 + gamma 2}"
        feedback:
          en: "{finish 2} and {done 1} are readings of one clock, and do not add up."
          ru: "{finish 2} и {done 1} — показания одних часов, их не складывают."
          uk: "{finish 2} і {done 1} — покази одного годинника, їх не додають."
    hint:
      - en: How many cars can the wash take at once?
        ru: Сколько автомобилей мойка обслуживает одновременно?
        uk: Скільки автомобілів мийка обслуговує одночасно?
      - en: "Car 2 waits until the wash is free: {done 1} + {gamma 2} = {done 2}."
        ru: "Автомобиль 2 ждёт, пока мойка освободится: {done 1} + {gamma 2} = {done 2}."
        uk: "Автомобіль 2 чекає, доки мийка звільниться: {done 1} + {gamma 2} = {done 2}."
