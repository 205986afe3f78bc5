package app

import java.util.UUID

data class Place(val city: String?, var floor: Int)

data class Guest(val place: Place, val id: UUID, val isPaid: Boolean, val weight: Float) {
    val label = "${place.city} $id"
}

@JvmRecord
data class Room(val name: String, val beds: Int)

data class Counter(val name: String) {
    var count = 0
}

data class Hidden(private val secret: Int, val shown: Int)

fun guest(i: Int) = Guest(Place(if (i % 5 == 0) null else "c${i % 7}", i % 3), UUID(-1, i / 9L), i % 2 == 0, i / 50f)

/** Holds a map of data classes against the JDK's. */
fun agrees(map: MutableMap<Guest, Room>): Boolean {
    val random = java.util.Random(1)
    val model = HashMap<Guest, Room>()
    return (0..2000).all {
        val removed = guest(random.nextInt(300))
        val added = guest(random.nextInt(300))
        val room = Room("r$it", it)
        model.remove(removed) == map.remove(removed) && model.put(added, room) == map.put(added, room)
    } && model == map && map == model
}
