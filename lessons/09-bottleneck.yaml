format: 1
title:
  en: Bottleneck and bounds
  ru: Узкое место и оценки
  uk: Вузьке місце та оцінки
goal:
  en: Tell how many processors are enough, from the bottleneck and from simple lower bounds.
  ru: Понять по узкому месту и простым нижним оценкам, сколько процессоров достаточно.
  uk: Зрозуміти за вузьким місцем і простими нижніми оцінками, скільки процесорів достатньо.
text:
  en: |
    A tyre shop has one reception, one lift and one till, and its customers complain of the
    wait. Lifts are dear. How many should the owner buy?

    The stage that holds all the others up is the **bottleneck**. A **lower bound** is a length
    that no order of the jobs can beat. Both can be found with a few additions.
  ru: |
    В шиномонтаже одна приёмка, один подъёмник и одна касса, и клиенты жалуются на ожидание.
    Подъёмники дороги. Сколько их стоит купить?

    Этап, который задерживает все остальные, — это **узкое место**. **Нижняя оценка** — длина,
    меньше которой не даст никакой порядок работ. И то и другое находится несколькими
    сложениями.
  uk: |
    У шиномонтажі одне приймання, один підйомник і одна каса, і клієнти скаржаться на
    очікування. Підйомники дорогі. Скільки їх варто купити?

    Етап, що затримує всі інші, — це **вузьке місце**. **Нижня оцінка** — довжина, меншої за яку
    не дасть жоден порядок робіт. І те й інше можна знайти кількома додаваннями.
instance:
  m: 1
  alpha: [2, 2, 2, 2, 2, 2]
  beta: [7, 8, 6, 7, 5, 6]
  gamma: [1, 2, 1, 2, 1, 1]
assume:
  - m = 1
  - bound 2 = length
  - bound 2 = alpha 1 + total beta + gamma 1
  - length m=4 = length m=6
  - length m=3 > length m=4
  - bound 1 = total alpha + beta 5 + gamma 5

tasks:
  - choose:
      en: With one lift the day lasts {length}. Which stage is the bottleneck?
      ru: С одним подъёмником день длится {length}. Какой этап — узкое место?
      uk: З одним підйомником день триває {length}. Який етап — вузьке місце?
    at: end
    options:
      - text:
          en: The reception
          ru: Приёмка
          uk: Приймання
        feedback:
          en: It has finished by {total alpha}, and then has nothing to do.
          ru: Она заканчивает к моменту {total alpha}, а дальше ей нечего делать.
          uk: Воно закінчує до моменту {total alpha}, а далі йому нема чого робити.
      - text:
          en: The lift
          ru: Подъёмник
          uk: Підйомник
        right: true
        feedback:
          en: Yes. It works for {total beta} out of {length}, without a gap.
          ru: Да. Он работает {total beta} из {length}, без единой паузы.
          uk: Так. Він працює {total beta} із {length}, без жодної паузи.
      - text:
          en: The till
          ru: Касса
          uk: Каса
        feedback:
          en: It ends last, but works for only {total gamma} in all.
          ru: Она заканчивает последней, но работает всего {total gamma}.
          uk: Вона закінчує останньою, але працює лише {total gamma}.
    hint:
      en: Which row has the fewest dots?
      ru: В какой строке меньше всего точек?
      uk: У якому рядку найменше крапок?

  - predict: bound 2
    at: step 2 in sort last
    text:
      en: |
        Could another order help? The lift has {total beta} to do. Before it comes at least one
        α of {alpha 1}, and after it at least one γ of {gamma 1}.

        What lower bound is that?
      ru: |
        Поможет ли другой порядок? У подъёмника работы на {total beta}. До него — хотя бы одно
        α, равное {alpha 1}, после — хотя бы одно γ, не меньше {gamma 1}.

        Какова нижняя оценка?
      uk: |
        Чи допоможе інший порядок? У підйомника роботи на {total beta}. До нього — хоча б одне
        α, що дорівнює {alpha 1}, після — хоча б одне γ, не менше {gamma 1}.

        Яка нижня оцінка?
    hint:
      en: These three stretches cannot overlap. Add them up.
      ru: Эти три отрезка не могут перекрываться. Сложите их.
      uk: Ці три відрізки не можуть перекриватися. Додайте їх.

  - choose:
      en: |
        The bound equals the length, so only more lifts can help. A second cuts the day from
        {length m=1} to {length m=2}, and a third to {length m=3}. Here are four, with a length
        of {length}.

        What would a fifth do?
      ru: |
        Оценка равна длине, значит, помогут только новые подъёмники. Второй сокращает день с
        {length m=1} до {length m=2}, третий — до {length m=3}. Здесь их четыре, и длина равна
        {length}.

        Что даст пятый?
      uk: |
        Оцінка дорівнює довжині, отже, допоможуть лише нові підйомники. Другий скорочує день із
        {length m=1} до {length m=2}, третій — до {length m=3}. Тут їх чотири, і довжина
        дорівнює {length}.

        Що дасть п'ятий?
    m: 4
    at: end
    options:
      - text:
          en: Shorten the day a little
          ru: Немного сократит день
          uk: Трохи скоротить день
        right: length m=5 < length
        feedback:
          en: A lift helps only a car that waits for one. Does any?
          ru: Подъёмник поможет только машине, которая его ждёт. Есть такие?
          uk: Підйомник допоможе лише машині, яка на нього чекає. Є такі?
      - text:
          en: Nothing
          ru: Ничего
          uk: Нічого
        right: length m=5 = length
        feedback:
          en: "Right. No car waits for a lift any more: the reception is now the bottleneck."
          ru: "Верно. Подъёмника больше никто не ждёт: теперь узкое место — приёмка."
          uk: "Правильно. На підйомник більше ніхто не чекає: тепер вузьке місце — приймання."
      - text:
          en: Lengthen it
          ru: Удлинит его
          uk: Подовжить його
        right: length m=5 > length
        feedback:
          en: An extra processor never makes any job later.
          ru: Лишний процессор никогда не задерживает ни одну работу.
          uk: Зайвий процесор ніколи не затримує жодної роботи.
    hint:
      en: Does each bar on stage 2 start just where its bar on stage 1 ends?
      ru: Каждая ли полоса этапа 2 начинается там, где кончилась её полоса на этапе 1?
      uk: Чи кожна смуга етапу 2 починається там, де закінчилася її смуга на етапі 1?

  - predict: bound 1
    m: 4
    at: step 2 in sort last
    text:
      en: |
        The reception works until {total alpha}. Its last car still needs a lift and the till,
        and the least β + γ is {beta 5 + gamma 5}.

        What length can no number of lifts beat?
      ru: |
        Приёмка работает до {total alpha}. Последней машине ещё нужны подъёмник и касса, а
        наименьшее β + γ равно {beta 5 + gamma 5}.

        Какую длину не улучшить никаким числом подъёмников?
      uk: |
        Приймання працює до {total alpha}. Останній машині ще потрібні підйомник і каса, а
        найменше β + γ дорівнює {beta 5 + gamma 5}.

        Яку довжину не покращити жодною кількістю підйомників?
    hint:
      en: Add what the last car still needs to the reception's time.
      ru: Прибавьте ко времени приёмки то, что ещё нужно последней машине.
      uk: Додайте до часу приймання те, що ще потрібно останній машині.

  - reorder: length m=4
    m: 3
    text:
      en: |
        The owner can afford only three lifts. Make them as quick as four, by changing the order
        of the cars. Choose one with ← →, pick it up with Space, and move it.
      ru: |
        Денег хватает только на три подъёмника. Добейтесь с ними того же, что с четырьмя, меняя
        порядок машин. Выберите машину клавишами ← →, возьмите пробелом и двигайте.
      uk: |
        Грошей вистачає лише на три підйомники. Досягніть із ними того ж, що з чотирма, змінюючи
        порядок машин. Оберіть машину клавішами ← →, візьміть пробілом і рухайте.
    assume:
      - length order=2,1,4,3,6,5 <= length m=4
    hint:
      en: Put the longest repair first and the shortest last. Try swapping the cars in pairs.
      ru: |
        Самый долгий ремонт — вперёд, самый короткий — в конец. Поменяйте машины местами
        попарно.
      uk: Найдовший ремонт — уперед, найкоротший — у кінець. Поміняйте машини місцями попарно.
